/** The trading day: schedules, halts, expiry, and the roll to the next day. */
@NullMarked
package org.breakwater.engine.day;

import org.jspecify.annotations.NullMarked;
