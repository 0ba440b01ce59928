/** Turns what the engine did into the messages of FIX ports and drop copies, on the engine's thread. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.fix.reports;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
