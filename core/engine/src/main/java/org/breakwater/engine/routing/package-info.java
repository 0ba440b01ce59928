/** What becomes of size that this book cannot fill at the national best price, from its routing to its return. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.routing;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
