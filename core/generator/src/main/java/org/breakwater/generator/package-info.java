/** Writes the classes of the journal's messages from their schemas. Only the build runs it. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.generator;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
