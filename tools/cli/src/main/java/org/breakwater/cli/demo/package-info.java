/** A live exchange with simulated traders, told as it happens. */
@NullMarked
package org.breakwater.cli.demo;

import org.jspecify.annotations.NullMarked;
