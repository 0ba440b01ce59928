/**
 * Limits on what a member does within a window. A trade is never held back: what passes a limit is done first, and the
 * limit then acts.
 */
@NullMarked
package org.breakwater.engine.risk;

import org.jspecify.annotations.NullMarked;
