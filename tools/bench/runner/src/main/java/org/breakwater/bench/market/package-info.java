/** Work that touches a whole market at once. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.bench.market;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
