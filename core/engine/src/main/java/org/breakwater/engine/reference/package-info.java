/** What is listed: venues, series, members and their ports. It changes only by journaled definitions. */
@NullMarked
package org.breakwater.engine.reference;

import org.jspecify.annotations.NullMarked;
