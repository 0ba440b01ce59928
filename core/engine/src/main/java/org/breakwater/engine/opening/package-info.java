/** How a series opens, and opens again after a halt: ISE Rule 701, and NOM's opening cross. */
@NullMarked
package org.breakwater.engine.opening;

import org.jspecify.annotations.NullMarked;
