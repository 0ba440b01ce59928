/** Members on real sockets, over loopback. */
@NullMarked
package org.breakwater.bench.ports;

import org.jspecify.annotations.NullMarked;
