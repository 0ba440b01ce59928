/** The {@code breakwater} command. */
@NullMarked
package org.breakwater.cli;

import org.jspecify.annotations.NullMarked;
