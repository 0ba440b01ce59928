/**
 * What inputs and events are made of: prices, ids, the words of the trade, and the {@link Fields} that define a layout.
 */
@NullMarked
package org.breakwater.engine.messages;

import org.jspecify.annotations.NullMarked;
