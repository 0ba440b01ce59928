/** The commands that read a journal. None of them changes it. */
@NullMarked
package org.breakwater.cli.review;

import org.jspecify.annotations.NullMarked;
