/**
 * Limits on what a member does within a window. A trade is never held back: what passes a limit is done first, and the
 * limit then acts.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.risk;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
