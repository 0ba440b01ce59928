/** The exchange as a process: the sequencer or a cluster's node, with the services that its file asks for. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.server;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
