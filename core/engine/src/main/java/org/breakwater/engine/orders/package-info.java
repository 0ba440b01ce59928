/** Orders from arrival to their last contract: the checks, the path through the market, cancels and replaces. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.orders;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
