/** OTTO 2.1.4, Nasdaq's binary order entry protocol. */
@NullMarked
package org.breakwater.ports.otto;

import org.jspecify.annotations.NullMarked;
