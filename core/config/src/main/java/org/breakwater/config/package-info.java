/** The exchange file. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.config;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
