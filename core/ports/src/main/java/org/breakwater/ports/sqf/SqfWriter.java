package org.breakwater.ports.sqf;

import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.OpeningSweep;
import org.breakwater.engine.messages.input.PurgeQuotes;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.ResumeQuoting;
import org.breakwater.engine.messages.input.SetQuoteLimit;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Packets;
import org.breakwater.ports.wire.TimeOfDay;
import org.breakwater.sequencer.output.Entry;

/** Makes SQF's messages for the input in hand. */
final class SqfWriter {
    private static final byte[] NO_MEMO = {};

    final Entry entry;
    final SoupPorts ports;
    final Packets packets = new Packets();

    private final TimeOfDay time;
    private final Packet request = SqfRequests.MEMO.create();
    private long requestOf = -1;

    SqfWriter(Entry entry) {
        this.entry = entry;
        time = new TimeOfDay(entry.reference());
        ports = new SoupPorts(entry, Protocol.SQF);
    }

    Packet stamped(Form form) {
        long nanos = time.at(entry.timeNanos());
        return packets.blank(form).set("Seconds", nanos / Times.SECOND).set("Nanoseconds", nanos % Times.SECOND);
    }

    /** Orders quotes and purges: the input's number, and then the place in its block. */
    long sequence(int index) {
        return entry.number() * 256 + index;
    }

    /** What the input kept of its request; blank if it kept nothing. It is read once for a block of many quotes. */
    Packet request() {
        if (requestOf != entry.sequence()) {
            requestOf = entry.sequence();
            request.clear().recall(memo());
        }
        return request;
    }

    byte[] memo() {
        Input input = entry.input();
        return switch (input.type()) {
            case QUOTE_BLOCK -> ((QuoteBlock) input).memo;
            case PURGE_QUOTES -> ((PurgeQuotes) input).memo;
            case RESUME_QUOTING -> ((ResumeQuoting) input).memo;
            case RESPONSE -> ((Response) input).memo;
            case OPENING_SWEEP -> ((OpeningSweep) input).memo;
            case SET_QUOTE_LIMIT -> ((SetQuoteLimit) input).memo;
            case SUBSCRIBE -> ((Subscribe) input).memo;
            case REFUSAL -> ((Refusal) input).message;
            default -> NO_MEMO;
        };
    }
}
