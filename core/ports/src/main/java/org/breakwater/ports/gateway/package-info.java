/**
 * What all ports share: a thread that serves sockets and follows the journal, passwords, and a spool of what was sent.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.gateway;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
