/**
 * The output stage, which has each protocol turn events into its messages, and what it saves to carry on after a
 * restart.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.sequencer.output;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
