/** Scenarios and recorded days as JUnit 5 tests. */
@API(status = STABLE)
@NullMarked
package org.breakwater.replay.junit;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
