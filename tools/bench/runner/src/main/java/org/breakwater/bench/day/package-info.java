/**
 * A day of real size, from outside: the shipped jar with every service on, and its members and away market on sockets.
 */
@NullMarked
package org.breakwater.bench.day;

import org.jspecify.annotations.NullMarked;
