/** The peer, exchange-core, given the same workload. */
@NullMarked
package org.breakwater.bench.peer;

import org.jspecify.annotations.NullMarked;
