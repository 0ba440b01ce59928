/** An incident report, as one HTML file. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.replay.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
