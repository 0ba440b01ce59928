/** Trades and statistics as rows, for a terminal, a spreadsheet or a script. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.replay.tables;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
