/** Scenarios: inputs and the events they should cause, in YAML that a trader can read. */
@NullMarked
package org.breakwater.replay.scenario;

import org.jspecify.annotations.NullMarked;
