/** A live exchange with simulated traders, told as it happens. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.cli.demo;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
