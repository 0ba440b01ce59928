/** Real order flow from LOBSTER message files. */
@NullMarked
package org.breakwater.cli.lobster;

import org.jspecify.annotations.NullMarked;
