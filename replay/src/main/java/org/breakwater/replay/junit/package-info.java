/** Scenarios and recorded days as JUnit 5 tests. */
@NullMarked
package org.breakwater.replay.junit;

import org.jspecify.annotations.NullMarked;
