/**
 * What all ports share: a thread that serves sockets and follows the journal, passwords, and a spool of what was sent.
 */
@NullMarked
package org.breakwater.ports.gateway;

import org.jspecify.annotations.NullMarked;
