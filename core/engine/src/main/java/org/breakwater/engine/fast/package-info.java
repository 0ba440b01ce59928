/** The switch that lets tests hold each fast path to the rule that it stands for. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.fast;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
