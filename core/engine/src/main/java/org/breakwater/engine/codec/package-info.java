/** The forms that a message's layout gives it: compact bytes for the journal, and YAML and JSON for people. */
@NullMarked
package org.breakwater.engine.codec;

import org.jspecify.annotations.NullMarked;
