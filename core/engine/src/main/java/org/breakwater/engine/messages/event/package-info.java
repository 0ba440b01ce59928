/** Everything that the exchange does in response. */
@API(status = STABLE)
@NullMarked
package org.breakwater.engine.messages.event;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
