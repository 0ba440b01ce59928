/** Durable ordered records and snapshot files. Knows bytes, sequence numbers and times, and nothing about options. */
@NullMarked
package org.breakwater.journal;

import org.jspecify.annotations.NullMarked;
