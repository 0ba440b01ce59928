/** A recorded day's inputs under other settings. */
@NullMarked
package org.breakwater.replay.whatif;

import org.jspecify.annotations.NullMarked;
