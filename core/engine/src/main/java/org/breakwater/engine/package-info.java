/** The exchange's rules: inputs in, events out, with no I/O, clock, thread or randomness of its own. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
