/**
 * Brings one data directory up to date from another, entry by entry: for a backup, and for a node that has fallen
 * behind.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.journal.copy;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
