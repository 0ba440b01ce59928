/** Who is logged in, and since when they have been silent. */
@NullMarked
package org.breakwater.engine.sessions;

import org.jspecify.annotations.NullMarked;
