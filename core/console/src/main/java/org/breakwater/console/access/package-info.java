/** Who is asking: users, logins, and the throttle on guessing. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.console.access;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
