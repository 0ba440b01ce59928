package org.breakwater.ports.otto;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Packets;
import org.breakwater.ports.wire.TimeOfDay;
import org.breakwater.sequencer.output.Entry;
import org.jspecify.annotations.Nullable;

/** Makes OTTO's messages and puts them in the ports' streams. */
final class OttoWriter {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Held(SoupPort port, byte[] message) {}

    final Entry entry;
    final SoupPorts ports;
    final Packets packets = new Packets();

    private final TimeOfDay time;
    private final List<Held> behind = new ArrayList<>();

    private @Nullable SoupPort heldFor;
    private byte[] held = {};

    OttoWriter(Entry entry) {
        this.entry = entry;
        time = new TimeOfDay(entry.reference());
        ports = new SoupPorts(entry, Protocol.OTTO);
    }

    long timestamp() {
        return time.at(entry.timeNanos());
    }

    Packet stamped(Form form) {
        return packets.blank(form).set("Timestamp", timestamp());
    }

    void send(SoupPort port, Packet message) {
        if (heldFor == null) {
            port.sequenced(message);
        } else {
            behind.add(new Held(port, message.bytes().clone()));
        }
    }

    /** Keeps back a message that its caller has yet to finish, and all that follow it, until {@link #release}. */
    void hold(SoupPort port, byte[] message) {
        heldFor = port;
        held = message;
    }

    void release() {
        if (heldFor != null) {
            heldFor.append(held, held.length);
            heldFor = null;
            for (int i = 0; i < behind.size(); i++) {
                behind.get(i).port.append(behind.get(i).message, behind.get(i).message.length);
            }
            behind.clear();
        }
    }
}
