/** Order flow in one series, as the peers also get it, through Breakwater's engine and pipeline. */
@NullMarked
package org.breakwater.bench.flow;

import org.jspecify.annotations.NullMarked;
