package org.breakwater.ports.wire;

import java.util.IdentityHashMap;

/** One packet of each form, for one thread to use again and again. */
public final class Packets {
    private final IdentityHashMap<Form, Packet> packets = new IdentityHashMap<>();

    /** As the last use left it. */
    public Packet of(Form form) {
        return packets.computeIfAbsent(form, Form::create);
    }

    public Packet blank(Form form) {
        return of(form).clear();
    }
}
