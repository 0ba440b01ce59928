/** Who trades, and how much, when an incoming order meets a price level. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.allocation;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
