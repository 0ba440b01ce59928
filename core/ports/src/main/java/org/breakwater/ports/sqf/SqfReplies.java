package org.breakwater.ports.sqf;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.Done;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.QuoteRejected;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.OpeningSweep;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.PurgeQuotes;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.ResumeQuoting;
import org.breakwater.engine.messages.input.SetQuoteLimit;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.soup.SoupPorts;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.Packet;
import org.breakwater.sequencer.DayReader;

/** The one reply that each SQF request gets, built from the events of its input. */
final class SqfReplies {
    private record Outcome(char status, long bidOrder, long askOrder) {}

    private static final char ACCEPTED = ' ';

    private final DayReader entry;
    private final SoupPorts ports;
    private final List<Outcome> quotes = new ArrayList<>();

    SqfReplies(DayReader journal, SoupPorts ports) {
        this.entry = journal;
        this.ports = ports;
    }

    /** Orders quotes and purges: the input's number, and then the place in its block. */
    static long sequence(DayReader entry, int index) {
        return entry.sequence() * 256 + index;
    }

    /** What a request's input kept of it; blank if it has none. */
    static Packet request(Input input) {
        return SqfRequests.MEMO.create().recall(memoOf(input));
    }

    /** The place in its block of the quote whose events are passing. */
    int quoteIndex() {
        return quotes.size() - 1;
    }

    void onEvent(Event event) {
        if (event instanceof Quoted quoted) {
            quotes.add(new Outcome(ACCEPTED, quoted.bidOrder, quoted.askOrder));
        } else if (event instanceof QuoteRejected rejected) {
            quotes.add(new Outcome(statusOf(rejected.reason), 0, 0));
        } else if (event instanceof Rejected rejected) {
            reply(entry.input() instanceof Refusal refusal ? (char) refusal.code : statusOf(rejected.reason));
        } else if (event instanceof Done) {
            reply(ACCEPTED);
        }
    }

    void endOfEntry() {
        if (!quotes.isEmpty() && entry.input() instanceof QuoteBlock) {
            reply(ACCEPTED);
        }
        quotes.clear();
    }

    private void reply(char status) {
        SoupPort port = entry.input() instanceof PortInput input ? ports.find(input.port) : null;
        if (port == null) {
            return;
        }
        byte[] memo = memoOf(entry.input());
        String type = request(entry.input()).text("Type");
        Form form = SqfForms.REPLIES.get(type);
        if (form == null && type.length() == 2) {
            port.unsequenced(blockReply(Character.isLowerCase(type.charAt(1)), memo, status));
        } else if (form != null) {
            Packet reply = form.create().recall(memo).set("StatusCode", status);
            if (reply.has("Sequence") && status == ACCEPTED) {
                reply.set("Sequence", sequence(entry, 0));
            }
            if (type.startsWith("S")) {
                port.sequenced(reply);
            } else {
                port.unsequenced(reply.bytes());
            }
        }
    }

    /** It has an entry for each quote sent, so that a client can see which one failed. */
    private byte[] blockReply(boolean detailed, byte[] memo, char status) {
        Packet head = (detailed ? SqfForms.DETAILED_BLOCK_REPLY : SqfForms.BLOCK_REPLY)
                .create()
                .recall(memo)
                .set("StatusCode", status);
        List<Packet> entries = new ArrayList<>();
        for (int i = 0; i < head.count("QuoteCount"); i++) {
            Outcome quote = i < quotes.size() ? quotes.get(i) : new Outcome(status, 0, 0);
            Packet each = (detailed ? SqfForms.DETAILED_QUOTE_STATUS : SqfForms.QUOTE_STATUS)
                    .create()
                    .set("StatusCode", quote.status());
            each.set("Sequence", quote.status() == ACCEPTED ? sequence(entry, i) : 0);
            entries.add(
                    detailed ? each.set("BidSequence", quote.bidOrder()).set("AskSequence", quote.askOrder()) : each);
        }
        return head.set(
                        "ValidQuoteCount",
                        quotes.stream()
                                .filter(quote -> quote.status() == ACCEPTED)
                                .count())
                .with(entries);
    }

    private static byte[] memoOf(Input input) {
        return switch (input.type()) {
            case QUOTE_BLOCK -> ((QuoteBlock) input).memo;
            case PURGE_QUOTES -> ((PurgeQuotes) input).memo;
            case RESUME_QUOTING -> ((ResumeQuoting) input).memo;
            case RESPONSE -> ((Response) input).memo;
            case OPENING_SWEEP -> ((OpeningSweep) input).memo;
            case SET_QUOTE_LIMIT -> ((SetQuoteLimit) input).memo;
            case SUBSCRIBE -> ((Subscribe) input).memo;
            case REFUSAL -> ((Refusal) input).message;
            default -> new byte[0];
        };
    }

    private static char statusOf(RejectReason reason) {
        return switch (reason) {
            case UNKNOWN_SERIES -> 'B';
            case BAD_QTY -> 'E';
            case BAD_PRICE -> 'F';
            case BAD_SPREAD -> 'G';
            case KILLED -> 'K';
            case PURGED -> 'I';
            case BAD_REQUEST -> 'Y';
            case UNKNOWN_AUCTION, AUCTION_RUNNING, MISMATCH -> 'Q';
            default -> 'C';
        };
    }
}
