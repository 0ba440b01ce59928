/** One exchange on three or five machines. Consensus, elections and catching up are Aeron Cluster's. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.cluster;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
