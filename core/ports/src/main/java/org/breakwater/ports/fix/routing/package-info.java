/** The sessions on which orders are routed to away markets. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.fix.routing;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
