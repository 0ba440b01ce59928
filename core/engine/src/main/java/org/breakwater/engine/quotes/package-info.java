/** Market makers' two-sided quotes. Each side takes the same path as an order. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.quotes;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
