/** Holds one class of {@code core/config}, under the name that programs import. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.replay.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
