/** The forms that a message's layout gives it: compact bytes for the journal, and YAML and JSON for people. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.codec;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
