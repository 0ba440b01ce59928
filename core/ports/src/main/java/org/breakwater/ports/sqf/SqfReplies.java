package org.breakwater.ports.sqf;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.QuoteRejected;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.Packet;
import org.breakwater.sequencer.output.Entry;

/** The one reply that each SQF request gets, built from the events of its input. */
final class SqfReplies {
    private static final char ACCEPTED = ' ';
    private static final int STATUS_BYTES = SqfForms.QUOTE_STATUS.length();
    private static final int DETAILED_STATUS_BYTES = SqfForms.DETAILED_QUOTE_STATUS.length();

    private final SqfWriter out;
    private final Entry entry;
    /** Three numbers for each quote so far: its status, and the numbers of its bid and its offer. */
    private long[] outcomes = new long[3 * SqfForms.MAX_QUOTES];

    private int quotes;
    private ByteBuffer reply = ByteBuffer.allocate(0);

    SqfReplies(SqfWriter out) {
        this.out = out;
        this.entry = out.entry;
    }

    /** The place in its block of the quote whose events are passing. */
    int quoteIndex() {
        return quotes - 1;
    }

    void onQuoted(Quoted quoted) {
        add(ACCEPTED, quoted.bidOrder, quoted.askOrder);
    }

    void onEvent(Event event) {
        if (event instanceof QuoteRejected rejected) {
            add(StatusCodes.of(entry, rejected.reason), 0, 0);
        } else if (event instanceof Rejected rejected) {
            reply(
                    entry.input() instanceof Refusal refusal
                            ? (char) refusal.code
                            : StatusCodes.of(entry, rejected.reason));
        } else if (event instanceof Done) {
            reply(ACCEPTED);
        }
    }

    void afterInput() {
        if (quotes > 0 && entry.input() instanceof QuoteBlock) {
            reply(ACCEPTED);
        }
        quotes = 0;
    }

    private void add(char status, long bidOrder, long askOrder) {
        if (3 * quotes == outcomes.length) {
            outcomes = Arrays.copyOf(outcomes, 2 * outcomes.length);
        }
        outcomes[3 * quotes] = status;
        outcomes[3 * quotes + 1] = bidOrder;
        outcomes[3 * quotes++ + 2] = askOrder;
    }

    private void reply(char status) {
        SoupPort port = entry.input() instanceof PortInput input ? out.ports.find(input.port) : null;
        if (port == null) {
            return;
        }
        CharSequence type = out.request().chars("Type");
        Form form = type.length() == 2 && type.charAt(0) == 'Q' ? null : SqfForms.REPLIES.get(type.toString());
        if (form == null && type.length() == 2) {
            blockReply(port, Character.isLowerCase(type.charAt(1)), status);
        } else if (form != null) {
            Packet answer = out.packets.blank(form).recall(out.memo()).set("StatusCode", status);
            if (answer.has("Sequence") && status == ACCEPTED) {
                answer.set("Sequence", out.sequence(0));
            }
            if (type.charAt(0) == 'S') {
                port.sequenced(answer);
            } else {
                port.unsequenced(answer);
            }
        }
    }

    /** It has an entry for each quote sent, so that a client can see which one failed. */
    private void blockReply(SoupPort port, boolean detailed, char status) {
        Packet head = out.packets
                .blank(detailed ? SqfForms.DETAILED_BLOCK_REPLY : SqfForms.BLOCK_REPLY)
                .recall(out.memo());
        int count = head.count("QuoteCount");
        int length = head.bytes().length + count * (detailed ? DETAILED_STATUS_BYTES : STATUS_BYTES);
        reply = length > reply.capacity() ? ByteBuffer.allocate(2 * length) : reply;
        reply.position(head.bytes().length);
        int valid = putOutcomes(count, detailed, status);
        reply.put(
                0, head.set("StatusCode", status).set("ValidQuoteCount", valid).bytes());
        port.sendOnce(reply.array(), length);
    }

    /** Returns how many were accepted. */
    private int putOutcomes(int count, boolean detailed, char status) {
        int valid = 0;
        for (int i = 0; i < count; i++) {
            long outcome = i < quotes ? outcomes[3 * i] : status;
            reply.put((byte) outcome).putLong(outcome == ACCEPTED ? out.sequence(i) : 0);
            if (detailed) {
                reply.putLong(i < quotes ? outcomes[3 * i + 1] : 0).putLong(i < quotes ? outcomes[3 * i + 2] : 0);
            }
            valid += i < quotes && outcome == ACCEPTED ? 1 : 0;
        }
        return valid;
    }
}
