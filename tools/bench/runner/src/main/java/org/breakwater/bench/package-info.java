/** Benchmarks. Every figure that is a target is a ratio from one run. */
@NullMarked
package org.breakwater.bench;

import org.jspecify.annotations.NullMarked;
