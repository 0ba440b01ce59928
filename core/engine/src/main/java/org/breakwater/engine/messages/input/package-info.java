/** Everything that can change the exchange's state. */
@API(status = STABLE)
@NullMarked
package org.breakwater.engine.messages.input;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
