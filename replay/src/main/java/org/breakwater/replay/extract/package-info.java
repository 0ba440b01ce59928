/** Scenarios made from recorded sessions. */
@NullMarked
package org.breakwater.replay.extract;

import org.jspecify.annotations.NullMarked;
