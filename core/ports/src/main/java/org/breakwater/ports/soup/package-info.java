/** SoupBinTCP 3.00 and 4.10, which carries both OTTO and SQF. */
@NullMarked
package org.breakwater.ports.soup;

import org.jspecify.annotations.NullMarked;
