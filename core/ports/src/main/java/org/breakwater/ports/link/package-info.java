/** The link to an away market: its Top of Market feed in, and routed pieces out over FIX. Replay needs none of it. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.link;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
