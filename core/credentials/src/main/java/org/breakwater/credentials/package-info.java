/** Passwords, which the ports and the console both check. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.credentials;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
