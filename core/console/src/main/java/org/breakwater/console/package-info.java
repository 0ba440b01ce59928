/** The web console: pages and a JSON API for members, clearing members and operators. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.console;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
