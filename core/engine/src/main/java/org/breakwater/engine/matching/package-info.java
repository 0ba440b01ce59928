/** The moves that every rule is made of: trade, rest, reduce and cancel, each with its event. */
@NullMarked
package org.breakwater.engine.matching;

import org.jspecify.annotations.NullMarked;
