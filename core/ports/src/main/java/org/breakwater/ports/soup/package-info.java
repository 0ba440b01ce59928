/** SoupBinTCP 3.00 and 4.10, which carries both OTTO and SQF. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.soup;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
