/** What becomes of size that this book cannot fill at the national best price, from its routing to its return. */
@NullMarked
package org.breakwater.engine.routing;

import org.jspecify.annotations.NullMarked;
