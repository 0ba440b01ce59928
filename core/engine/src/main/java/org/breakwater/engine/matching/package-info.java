/** The moves that every rule is made of: trade, rest, reduce and cancel, each with its event. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.matching;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
