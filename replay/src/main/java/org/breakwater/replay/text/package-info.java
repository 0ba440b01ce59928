/** Reading the files that people write, with errors that name the line. */
@NullMarked
package org.breakwater.replay.text;

import org.jspecify.annotations.NullMarked;
