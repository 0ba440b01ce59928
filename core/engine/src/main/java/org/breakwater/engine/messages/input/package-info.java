/** Everything that can change the exchange's state. */
@NullMarked
package org.breakwater.engine.messages.input;

import org.jspecify.annotations.NullMarked;
