/**
 * The FIX 4.2 port, in ISE's dialect. QuickFIX/J runs the session layer, over our own sockets and a store that the
 * journal rebuilds.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.fix;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
