/** What is listed: venues, series, members and their ports. It changes only by journaled definitions. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.reference;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
