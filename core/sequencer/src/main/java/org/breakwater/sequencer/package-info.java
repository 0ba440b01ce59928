/**
 * Stamps, journals and feeds inputs to the engine. {@link org.breakwater.sequencer.Exchange} is how a program embeds
 * the exchange.
 */
@NullMarked
package org.breakwater.sequencer;

import org.jspecify.annotations.NullMarked;
