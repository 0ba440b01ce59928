/** Reading the files that people write, with errors that name the line. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.config.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
