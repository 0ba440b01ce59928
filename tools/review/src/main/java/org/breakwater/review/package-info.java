/** Recorded days in a browser. Nothing here changes a file. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
