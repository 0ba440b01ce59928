/** SQF 9.0, Nasdaq's quoting protocol for market makers. */
@NullMarked
package org.breakwater.ports.sqf;

import org.jspecify.annotations.NullMarked;
