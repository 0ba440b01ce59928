/** What every tool that reads a journal shares: finding a moment, choosing entries, and putting events into words. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.replay.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
