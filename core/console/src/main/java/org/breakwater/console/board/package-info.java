/** What the console knows, all of it learnt from the journal. */
@NullMarked
package org.breakwater.console.board;

import org.jspecify.annotations.NullMarked;
