package org.breakwater.ports.sqf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.util.List;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.OpeningSweep;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.PurgeQuotes;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.ResumeQuoting;
import org.breakwater.engine.messages.input.SetQuoteLimit;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;
import org.breakwater.sequencer.DayReader;

/** Turns SQF requests into inputs. Each input's memo holds the request's type and what its reply repeats. */
final class SqfRequests {
    /** Stands for every underlying, in a request and in a notice. */
    static final String ALL = "*";

    static final Form MEMO =
            new Form("", "Type:a2 Badge:a4 MessageId:s8 SentTimestamp:s8 Underlying:a13 Value:u4 QuoteCount:u2");

    private static final List<String> ECHOED =
            List.of("Badge", "MessageId", "SentTimestamp", "Underlying", "Value", "QuoteCount");

    private final DayReader journal;
    private final Directory directory;
    private long responses;

    SqfRequests(DayReader journal) {
        this.journal = journal;
        this.directory = journal.reference();
    }

    PortInput translate(Port port, byte[] message) throws MalformedException {
        String type = new String(message, 0, Math.min(2, message.length), ISO_8859_1);
        Packet request = read(type, message);
        byte[] memo = Packet.join(("Type=" + type).getBytes(US_ASCII), request.memo(ECHOED));
        int badge = directory.number(NameKind.IDENTIFIER, request.text("Badge"));
        if (port.actingFor(badge) == null) {
            return refusal(memo, 'A', RejectReason.NOT_PERMITTED, "the badge is not one of this port's");
        }
        if (request.has("InstrumentType") && "SO".indexOf(request.code("InstrumentType")) < 0) {
            return refusal(memo, 'B', RejectReason.UNSUPPORTED, "the exchange has no complex instruments");
        }
        return switch (type) {
            case "QA", "Qa" -> block(request, message, SqfForms.SHORT_QUOTE, badge, memo);
            case "QM", "Qm" -> block(request, message, SqfForms.LONG_QUOTE, badge, memo);
            case "Pu" -> purge(request, badge, memo);
            case "RU" -> reentry(request, badge, memo);
            case "SB" -> sweepOrResponse(request, badge, memo);
            case "AE" -> limits(request, badge, memo);
            case "AB" -> subscribe(request, badge, memo);
            default -> refusal(memo, 'C', RejectReason.UNSUPPORTED, "the exchange does not offer " + type);
        };
    }

    private static Packet read(String type, byte[] message) throws MalformedException {
        return switch (type) {
            case "QA", "Qa" -> readBlock(message, SqfForms.SHORT_QUOTE);
            case "QM", "Qm" -> readBlock(message, SqfForms.LONG_QUOTE);
            case "QD", "Qd" -> readBlock(message, SqfForms.COMPLEX_QUOTE);
            case "Pu" -> SqfForms.PURGE.read(message);
            case "RU" -> SqfForms.REENTRY.read(message);
            case "SB" -> SqfForms.MSAR.read(message);
            case "AB" -> SqfForms.SUBSCRIBE.read(message);
            case "SX" -> SqfForms.COMPLEX_MSAR.read(message);
            case "AC" -> SqfForms.ADD_COMPLEX.readAt(message, 0);
            case "AE" -> SqfForms.PARAMETERS.read(message);
            case "AG" -> SqfForms.SET_LIMIT.read(message);
            case "RG" -> SqfForms.REPLENISH.read(message);
            default -> throw new MalformedException("a message is of no type that SQF has");
        };
    }

    private static Packet readBlock(byte[] message, Form quote) throws MalformedException {
        Packet head = SqfForms.BLOCK.readAt(message, 0);
        if (message.length != SqfForms.BLOCK.length() + head.count("QuoteCount") * quote.length()) {
            throw new MalformedException("a quote block's length does not fit its QuoteCount");
        }
        return head;
    }

    private static PortInput block(Packet head, byte[] message, Form form, int badge, byte[] memo)
            throws MalformedException {
        int count = head.count("QuoteCount");
        if (count < 1 || count > SqfForms.MAX_QUOTES) {
            return refusal(memo, 'Y', RejectReason.BAD_REQUEST, "a block has 1 to " + SqfForms.MAX_QUOTES + " quotes");
        }
        QuoteBlock block = new QuoteBlock();
        block.identifier = badge;
        block.memo = memo;
        for (int i = 0; i < count; i++) {
            Packet quote = form.readAt(message, SqfForms.BLOCK.length() + i * form.length());
            if ("NR".indexOf(quote.code("ReentryIndicator")) < 0) {
                return refusal(memo, 'H', RejectReason.BAD_REQUEST, "ReentryIndicator is N or R");
            }
            QuoteBlock.Entry entry = block.quotes.add();
            entry.series = Wire.id(quote.count("InstrumentId"));
            entry.bidQty = quote.count("BidSize");
            entry.bid = entry.bidQty == 0 ? Price.NONE : quote.number("BidPrice");
            entry.askQty = quote.count("AskSize");
            entry.ask = entry.askQty == 0 ? Price.NONE : quote.number("AskPrice");
            entry.quoteId = quote.has("QuoteId") ? quote.number("QuoteId") : 0;
        }
        return block;
    }

    private PurgeQuotes purge(Packet request, int badge, byte[] memo) {
        PurgeQuotes purge = new PurgeQuotes();
        purge.identifier = badge;
        purge.underlying = underlying(request);
        purge.memo = memo;
        return purge;
    }

    private ResumeQuoting reentry(Packet request, int badge, byte[] memo) {
        ResumeQuoting resume = new ResumeQuoting();
        resume.identifier = badge;
        resume.underlying = underlying(request);
        resume.memo = memo;
        return resume;
    }

    private SetQuoteLimit limits(Packet request, int badge, byte[] memo) {
        SetQuoteLimit limits = new SetQuoteLimit();
        limits.identifier = badge;
        limits.underlying = underlying(request);
        limits.window = request.number("Interval") * Times.MILLISECOND;
        limits.percentage = request.count("Percentage");
        limits.volume = request.count("CumQty");
        limits.delta = request.count("Delta");
        limits.vega = request.count("Vega");
        limits.memo = memo;
        return limits;
    }

    private PortInput sweepOrResponse(Packet request, int badge, byte[] memo) {
        if ("AM".indexOf(request.code("MsarType")) < 0) {
            return refusal(memo, 'C', RejectReason.BAD_REQUEST, "MsarType is A or M");
        }
        if ("BS".indexOf(request.code("Side")) < 0) {
            return refusal(memo, 'D', RejectReason.BAD_REQUEST, "Side is B or S");
        }
        Response response = response(request, badge, memo);
        if (request.code("MsarType") == 'A') {
            return response;
        }
        OpeningSweep sweep = new OpeningSweep();
        sweep.id.set(response.id);
        sweep.identifier = badge;
        sweep.series = response.series;
        sweep.side = requireNonNull(response.side);
        sweep.qty = response.qty;
        sweep.price = response.price;
        sweep.memo = memo;
        return sweep;
    }

    private Response response(Packet request, int badge, byte[] memo) {
        Response response = new Response();
        // A MessageId need not be unique, and the engine's ids must. Every start of the exchange has a higher sequence
        // number.
        response.id.set(Long.toString(journal.sequence(), Character.MAX_RADIX) + "-" + ++responses);
        response.identifier = badge;
        response.auction = request.count("AuctionId");
        response.qty = request.count("Contracts");
        response.price = request.number("Price");
        response.series = Wire.id(request.count("InstrumentId"));
        response.side = request.code("Side") == 'B' ? Side.BUY : Side.SELL;
        response.memo = memo;
        return response;
    }

    private static PortInput subscribe(Packet request, int badge, byte[] memo) {
        Subscribe subscribe = new Subscribe();
        subscribe.identifier = badge;
        subscribe.letters = request.text("Subscription");
        subscribe.memo = memo;
        return subscribe.letters.matches("[UMFfRHhAZEQqeOoLI ]*")
                ? subscribe
                : refusal(memo, 'H', RejectReason.BAD_REQUEST, "Subscription has a letter that SQF does not");
    }

    private int underlying(Packet request) {
        return request.text("Underlying").equals(ALL)
                ? Directory.NONE
                : directory.number(NameKind.CLASS, request.text("Underlying"));
    }

    private static Refusal refusal(byte[] memo, char status, RejectReason reason, String text) {
        Refusal refusal = new Refusal();
        refusal.reason = reason;
        refusal.text = text;
        refusal.code = status;
        refusal.message = memo;
        return refusal;
    }
}
