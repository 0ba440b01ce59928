package org.breakwater.ports.soup;

import org.breakwater.engine.reference.Port;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Logins;
import org.breakwater.ports.gateway.Spool;
import org.breakwater.ports.wire.Packet;
import org.jspecify.annotations.Nullable;

/** One port's sequenced stream, which grows whether or not anyone is connected. */
public final class SoupPort {
    public final Port port;
    final Logins<SoupClient> logins;
    final Spool.Stream stream;
    private final Spool spool;

    /** It hears the rest of the entry that logs it off, such as the purge of its quotes. */
    @Nullable
    SoupClient listener;

    /** Null while every notification is on. */
    @Nullable
    String subscription;

    SoupPort(Gateway gateway, Port port) {
        this.port = port;
        this.logins = new Logins<>(gateway, port.number());
        this.spool = gateway.spool();
        this.stream = spool.newStream();
    }

    /** Whether the session wants any of the notifications with these letters. */
    public boolean wants(String letters) {
        String chosen = subscription;
        return chosen == null || letters.chars().anyMatch(letter -> chosen.indexOf(letter) >= 0);
    }

    /** For the rest of the session. */
    public void subscribe(String letters) {
        subscription = letters;
    }

    public void sequenced(Packet message) {
        sequenced(message.bytes());
    }

    public void sequenced(byte[] message) {
        add(spool.store(Soup.packet(Soup.SEQUENCED, message)));
    }

    /** Lost if nobody is connected. */
    public void unsequenced(byte[] message) {
        if (listener != null) {
            listener.sendUnsequenced(message);
        }
    }

    void add(long place) {
        stream.add(place);
        if (listener != null) {
            listener.onAppended(Spool.lengthAt(place));
        }
    }
}
