/** Scenarios made from recorded sessions. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.replay.extract;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
