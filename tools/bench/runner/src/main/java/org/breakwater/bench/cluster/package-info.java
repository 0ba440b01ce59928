/** Three nodes, beside three that only echo. */
@NullMarked
package org.breakwater.bench.cluster;

import org.jspecify.annotations.NullMarked;
