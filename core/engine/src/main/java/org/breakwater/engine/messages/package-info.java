/**
 * What inputs and events are made of: prices, ids, the words of the trade, and the {@link Fields} that define a layout.
 */
@API(status = STABLE)
@NullMarked
package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
