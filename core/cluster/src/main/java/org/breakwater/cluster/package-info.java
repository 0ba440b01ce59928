/** The same engine on three or five machines. Consensus, elections and catching up are Aeron Cluster's. */
@NullMarked
package org.breakwater.cluster;

import org.jspecify.annotations.NullMarked;
