/** Turns members' application messages into inputs, on the gateway's thread. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.fix.requests;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
