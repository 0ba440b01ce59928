/** Starts the ports that an exchange file asks for. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
