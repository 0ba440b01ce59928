/** What a session's stream holds: its messages, which are printed as they are sent, and its sequence numbers. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.fix.stream;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
