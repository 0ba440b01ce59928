/** Tools that read a recorded day. They change no file, and need nothing but the day's folder. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.replay;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
