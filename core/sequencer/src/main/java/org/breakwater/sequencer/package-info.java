/**
 * Stamps, journals and feeds inputs to the engine. {@link org.breakwater.sequencer.Exchange} is how a program embeds
 * the exchange.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.sequencer;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
