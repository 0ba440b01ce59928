/** The trading day: schedules, halts, expiry, and the roll to the next day. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.day;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
