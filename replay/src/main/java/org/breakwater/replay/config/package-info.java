/** The exchange file. */
@NullMarked
package org.breakwater.replay.config;

import org.jspecify.annotations.NullMarked;
