/** Operators' commands, as a client of the console's API. */
@NullMarked
package org.breakwater.cli.ctl;

import org.jspecify.annotations.NullMarked;
