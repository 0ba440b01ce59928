/** Resting interest, by price and then by time. Knows nothing of who trades with whom. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.book;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
