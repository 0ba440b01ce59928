/** Starts the ports that an exchange file asks for. */
@NullMarked
package org.breakwater.ports;

import org.jspecify.annotations.NullMarked;
