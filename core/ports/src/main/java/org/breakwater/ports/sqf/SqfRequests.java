package org.breakwater.ports.sqf;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.LongSupplier;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.codec.ReusedArrays;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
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
import org.breakwater.ports.soup.SoupRequests;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Packets;
import org.breakwater.ports.wire.Wire;

/** Turns SQF requests into inputs. Each input's memo holds the request's type and what its reply repeats. */
final class SqfRequests implements SoupRequests {
    /** Stands for every underlying, in a request and in a notice. */
    static final String ALL = "*";

    static final Form MEMO =
            new Form("", "Type:a2 Badge:a4 MessageId:s8 SentTimestamp:s8 Underlying:a13 Value:u4 QuoteCount:u2");

    private static final List<String> ECHOED =
            List.of("Badge", "MessageId", "SentTimestamp", "Underlying", "Value", "QuoteCount");

    /** So that reading a type makes no string. */
    private static final List<String> TYPES =
            List.of("QA", "Qa", "QM", "Qm", "QD", "Qd", "Pu", "RU", "SB", "AB", "SX", "AC", "AE", "AG", "RG");

    private final Directory directory;
    private final LongSupplier recorded;
    private final Packets packets = new Packets();
    private final QuoteBlocks blocks = new QuoteBlocks();
    private final Memo text = new Memo();
    private final ReusedArrays memos = new ReusedArrays();
    private long responses;

    /** The supplier gives the number of the journal's last input. */
    SqfRequests(Directory directory, LongSupplier recorded) {
        this.directory = directory;
        this.recorded = recorded;
    }

    @Override
    public PortInput translate(Port port, byte[] message, int offset, int length) throws MalformedException {
        String type = typeOf(message, offset, length);
        Packet request = read(type, message, offset, length);
        byte[] memo = memos.copyOf(
                request.addTo(text.clear().append("Type=").append(type).append(Packet.SEPARATOR), ECHOED));
        int badge = Wire.identifier(request.chars("Badge"), port);
        if (badge == Directory.UNKNOWN) {
            return refusal(memo, 'A', RejectReason.NOT_PERMITTED, "the badge is not one of this port's");
        }
        if (request.has("InstrumentType") && "SO".indexOf(request.code("InstrumentType")) < 0) {
            return refusal(memo, 'B', RejectReason.UNSUPPORTED, "SQF takes no complex instruments");
        }
        return switch (type) {
            case "QA", "Qa" -> block(request, message, offset, SqfForms.SHORT_QUOTE, badge, memo);
            case "QM", "Qm" -> block(request, message, offset, SqfForms.LONG_QUOTE, badge, memo);
            case "Pu" -> purge(request, badge, memo);
            case "RU" -> reentry(request, badge, memo);
            case "SB" -> sweepOrResponse(request, badge, memo);
            case "AE" -> limits(request, badge, memo);
            case "AB" -> subscribe(request, badge, memo);
            default -> refusal(memo, 'C', RejectReason.UNSUPPORTED, "the exchange does not offer " + type);
        };
    }

    private static String typeOf(byte[] message, int offset, int length) {
        for (int i = 0; length >= 2 && i < TYPES.size(); i++) {
            if (TYPES.get(i).charAt(0) == message[offset] && TYPES.get(i).charAt(1) == message[offset + 1]) {
                return TYPES.get(i);
            }
        }
        return "";
    }

    private Packet read(String type, byte[] message, int offset, int length) throws MalformedException {
        return switch (type) {
            case "QA", "Qa" -> readBlock(message, offset, length, SqfForms.SHORT_QUOTE);
            case "QM", "Qm" -> readBlock(message, offset, length, SqfForms.LONG_QUOTE);
            case "QD", "Qd" -> readBlock(message, offset, length, SqfForms.COMPLEX_QUOTE);
            case "Pu" -> packets.of(SqfForms.PURGE).read(message, offset, length);
            case "RU" -> packets.of(SqfForms.REENTRY).read(message, offset, length);
            case "SB" -> packets.of(SqfForms.MSAR).read(message, offset, length);
            case "AB" -> packets.of(SqfForms.SUBSCRIBE).read(message, offset, length);
            case "SX" -> packets.of(SqfForms.COMPLEX_MSAR).read(message, offset, length);
            case "AC" -> packets.of(SqfForms.ADD_COMPLEX).readHead(message, offset, length);
            case "AE" -> packets.of(SqfForms.PARAMETERS).read(message, offset, length);
            case "AG" -> packets.of(SqfForms.SET_LIMIT).read(message, offset, length);
            case "RG" -> packets.of(SqfForms.REPLENISH).read(message, offset, length);
            default -> throw new MalformedException("a message is of no type that SQF has");
        };
    }

    private Packet readBlock(byte[] message, int offset, int length, Form quote) throws MalformedException {
        Packet head = packets.of(SqfForms.BLOCK).readHead(message, offset, length);
        if (length != SqfForms.BLOCK.length() + head.count("QuoteCount") * quote.length()) {
            throw new MalformedException("a quote block's length does not fit its QuoteCount");
        }
        return head;
    }

    private PortInput block(Packet head, byte[] message, int offset, Form form, int badge, byte[] memo)
            throws MalformedException {
        int count = head.count("QuoteCount");
        if (count < 1 || count > SqfForms.MAX_QUOTES) {
            return refusal(memo, 'Y', RejectReason.BAD_REQUEST, "a block has 1 to " + SqfForms.MAX_QUOTES + " quotes");
        }
        QuoteBlock block = blocks.read(message, offset + SqfForms.BLOCK.length(), count, form);
        if (block == null) {
            return refusal(memo, 'H', RejectReason.BAD_REQUEST, "ReentryIndicator is N or R");
        }
        block.identifier = badge;
        block.memo = memo;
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
            return refusal(memo, 'H', RejectReason.BAD_REQUEST, "MsarType is A or M");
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
        response.id.set(Long.toString(recorded.getAsLong(), Character.MAX_RADIX) + "-" + ++responses);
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
