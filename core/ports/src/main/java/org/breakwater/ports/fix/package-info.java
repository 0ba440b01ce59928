/**
 * The FIX 4.2 port, in ISE's dialect. This package has its sockets. A message comes in through {@code codec},
 * {@code session} and {@code requests}. Its answer is put in a {@code stream} by {@code reports}, and {@code session}
 * sends it.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.fix;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
