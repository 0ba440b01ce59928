/** Tools that read a recorded day. They change no file, and need nothing but the day's folder. */
@NullMarked
package org.breakwater.replay;

import org.jspecify.annotations.NullMarked;
