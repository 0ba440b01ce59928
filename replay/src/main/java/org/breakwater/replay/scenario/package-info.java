/** Scenarios: inputs and the events they should cause, in YAML that a trader can read. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.replay.scenario;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
