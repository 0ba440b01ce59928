/** The web console: pages and a JSON API for members, clearing members and operators. */
@NullMarked
package org.breakwater.console;

import org.jspecify.annotations.NullMarked;
