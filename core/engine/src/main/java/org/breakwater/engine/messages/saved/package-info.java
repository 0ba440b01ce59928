/** The engine's state, as a snapshot holds it and as a scenario's {@code state} writes it. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.messages.saved;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
