/** The day's outgoing messages, in files that outlive the process, so that any of them can be sent again. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.journal.streams;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
