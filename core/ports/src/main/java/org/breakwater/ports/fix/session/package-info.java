/** FIX's session layer, for members' ports and for routing alike. Its sequence numbers follow from the journal. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.fix.session;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
