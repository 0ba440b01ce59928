/** A recorded day's inputs under other settings. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.replay.whatif;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
