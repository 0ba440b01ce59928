/** The JSON API: what each role may see and do, and its OpenAPI description. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.console.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
