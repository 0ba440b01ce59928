/**
 * The Kill Switch, loss of communication and the Acceptable Trade Range. The numbers in comments are those of
 * docs/rulebook.md.
 */
@NullMarked
package org.breakwater.engine.protections;

import org.jspecify.annotations.NullMarked;
