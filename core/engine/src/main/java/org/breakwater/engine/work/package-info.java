/** How much one input may do, and the work that is left over for ticks: V10 and V11 of the rulebook. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.work;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
