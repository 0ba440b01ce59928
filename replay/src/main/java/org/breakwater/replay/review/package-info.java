/** What every tool that reads a journal shares: finding a moment, choosing entries, and putting events into words. */
@NullMarked
package org.breakwater.replay.review;

import org.jspecify.annotations.NullMarked;
