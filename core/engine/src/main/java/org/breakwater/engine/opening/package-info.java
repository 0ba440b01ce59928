/** How a series opens, and opens again after a halt: ISE Rule 701, and NOM's opening cross. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.opening;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
