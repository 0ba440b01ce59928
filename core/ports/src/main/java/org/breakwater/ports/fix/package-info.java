/**
 * The FIX 4.2 port, in ISE's dialect. QuickFIX/J runs the session layer, over our own sockets and a store that the
 * journal rebuilds.
 */
@NullMarked
package org.breakwater.ports.fix;

import org.jspecify.annotations.NullMarked;
