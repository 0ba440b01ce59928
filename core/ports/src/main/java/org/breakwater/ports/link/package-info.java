/** The link to an away market: its Top of Market feed in, and routed pieces out over FIX. Replay needs none of it. */
@NullMarked
package org.breakwater.ports.link;

import org.jspecify.annotations.NullMarked;
