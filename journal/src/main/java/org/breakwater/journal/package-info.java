/** Durable ordered records and snapshot files. Knows bytes, sequence numbers and times, and nothing about options. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.journal;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
