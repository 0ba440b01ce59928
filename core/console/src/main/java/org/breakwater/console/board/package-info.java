/** What the console knows, all of it learnt from the journal. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.console.board;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
