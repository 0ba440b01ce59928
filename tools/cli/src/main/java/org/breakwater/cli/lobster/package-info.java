/** Real order flow from LOBSTER message files. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.cli.lobster;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
