/** What operators decide about a trade after it is made. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.rulings;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
