package org.breakwater.ports.soup;

import org.breakwater.engine.reference.Port;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Logins;
import org.jspecify.annotations.Nullable;

/** A gateway's side of one port. */
final class SoupSession {
    final Port port;
    final MessageStream stream;
    final Logins<SoupClient> logins;
    /** How many messages of the stream the engine has told of. */
    long size;

    /** It hears the rest of the input that logs it off, such as the purge of its quotes. */
    @Nullable
    SoupClient listener;

    SoupSession(Gateway gateway, SoupPort port) {
        this.port = port.port;
        stream = port.messages;
        logins = new Logins<>(gateway, port.port);
        size = stream.committed();
    }
}
