/** The engine's state, as a snapshot holds it and as a scenario's {@code state} writes it. */
@NullMarked
package org.breakwater.engine.messages.saved;

import org.jspecify.annotations.NullMarked;
