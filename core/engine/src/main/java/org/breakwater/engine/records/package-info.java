/**
 * What the engine says for the sake of ports and feeds: all that a message needs, in flat records that are not
 * journaled. A publisher hears them through {@link org.breakwater.engine.records.Records}, and never sees a book.
 *
 * <p>A record is used again after the call that shows it, so its hearer keeps none of it, and changes none.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.records;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
