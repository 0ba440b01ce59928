package org.breakwater.ports.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.records.AuctionNotice;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.ports.schema.otto.OrderFieldsDecoder;

/** Gives an order's capacity as its sender did, which is finer than the engine's. For one thread. */
public final class Capacities {
    /** OTTO's letter for each of FIX's digits. */
    private static final String BY_FIX_DIGIT = "CFKBMOREPJ";

    private static final byte[] FIX_CAPACITY = "204=".getBytes(US_ASCII);

    private final ReferenceData reference;
    private final Echo<OrderFieldsDecoder> otto = new Echo<>(Schema.OTTO, new OrderFieldsDecoder());

    public Capacities(ReferenceData reference) {
        this.reference = reference;
    }

    /** In OTTO's letters. */
    public byte of(AuctionNotice auction) {
        return of(auction.capacity, auction.port, auction.fields);
    }

    /** In OTTO's letters, for an order that came to the port with these fields. */
    public byte of(Capacity capacity, int port, ReusedBytes fields) {
        byte usual = WireValues.of(capacity);
        Protocol protocol = reference.ports.get(port).protocol();
        if (protocol == Protocol.FIX) {
            int digit = fields.valueOf(FIX_CAPACITY) - '0';
            return digit >= 0 && digit <= 9 ? (byte) BY_FIX_DIGIT.charAt(digit) : usual;
        }
        byte letter = protocol == Protocol.OTTO ? otto.read(fields).fields.capacity() : usual;
        return "KEJO".indexOf(letter) >= 0 ? letter : usual;
    }
}
