/** An incident report, as one HTML file. */
@NullMarked
package org.breakwater.replay.report;

import org.jspecify.annotations.NullMarked;
