/** Operators' commands, as a client of the console's API. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.cli.ctl;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
