/** The {@code breakwater} command. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.cli;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
