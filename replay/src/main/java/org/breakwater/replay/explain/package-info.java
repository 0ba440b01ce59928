/** An order's life, a port's logoffs and an identifier's kills, told from the recorded events alone. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.replay.explain;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
