/** Everything that the exchange does in response. */
@NullMarked
package org.breakwater.engine.messages.event;

import org.jspecify.annotations.NullMarked;
