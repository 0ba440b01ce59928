/** Who is asking: users, logins, and the throttle on guessing. */
@NullMarked
package org.breakwater.console.access;

import org.jspecify.annotations.NullMarked;
