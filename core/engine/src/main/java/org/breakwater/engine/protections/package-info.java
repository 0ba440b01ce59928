/**
 * The Kill Switch, loss of communication, the Acceptable Trade Range and Price Level Protection. The numbers in
 * comments are those of docs/rulebook.md.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.protections;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
