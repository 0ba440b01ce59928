/** The messages that both sides of a benchmark are given. */
@NullMarked
package org.breakwater.bench.workload;

import org.jspecify.annotations.NullMarked;
