package org.breakwater.ports.sqf;

import static java.util.Objects.requireNonNull;

import java.util.function.LongSupplier;
import org.agrona.sbe.MessageDecoderFlyweight;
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
import org.breakwater.ports.schema.sqf.ActiveLimitDecoder;
import org.breakwater.ports.schema.sqf.AddComplexDecoder;
import org.breakwater.ports.schema.sqf.ComplexMsarDecoder;
import org.breakwater.ports.schema.sqf.ComplexQuoteDecoder;
import org.breakwater.ports.schema.sqf.LongQuoteDecoder;
import org.breakwater.ports.schema.sqf.MsarDecoder;
import org.breakwater.ports.schema.sqf.ParametersDecoder;
import org.breakwater.ports.schema.sqf.PurgeDecoder;
import org.breakwater.ports.schema.sqf.QuoteBlockDecoder;
import org.breakwater.ports.schema.sqf.QuoteSidesDecoder;
import org.breakwater.ports.schema.sqf.ReentryDecoder;
import org.breakwater.ports.schema.sqf.RequestFieldsDecoder;
import org.breakwater.ports.schema.sqf.ShortQuoteDecoder;
import org.breakwater.ports.schema.sqf.SubscribeDecoder;
import org.breakwater.ports.soup.SoupRequests;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.Echo;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.MessageReader;
import org.breakwater.ports.wire.Schema;
import org.breakwater.ports.wire.WireValues;

/** Turns SQF requests into inputs. Each input's memo holds the request's type and what its reply repeats. */
final class SqfRequests implements SoupRequests {
    /** Stands for every underlying, in a request and in a notice. */
    static final String ALL = "*";

    private static final int MAX_QUOTES = 200;

    private final Directory directory;
    private final LongSupplier recorded;
    private final MessageReader in = new MessageReader(Schema.SQF);
    private final Echo<RequestFieldsDecoder> echo = new Echo<>(Schema.SQF, new RequestFieldsDecoder());
    private final QuoteBlockDecoder head = new QuoteBlockDecoder();
    private final MsarDecoder msar = new MsarDecoder();
    private final QuoteSidesDecoder sides = new QuoteSidesDecoder();
    private final LongQuoteDecoder longQuote = new LongQuoteDecoder();
    private final QuoteBlock block = new QuoteBlock();
    private long responses;

    /** The supplier gives the number of the journal's last input. */
    SqfRequests(Directory directory, LongSupplier recorded) {
        this.directory = directory;
        this.recorded = recorded;
    }

    @Override
    public PortInput translate(Port port, byte[] message, int offset, int length) throws MalformedException {
        MessageDecoderFlyweight request = read(in.open(message, offset, length));
        int type = RequestFieldsDecoder.typeEncodingOffset();
        echo.take(request).set(type, message[offset]).set(type + 1, message[offset + 1]);
        int badge = WireValues.identifier(echo.fields.badge(), port);
        if (badge == Directory.UNKNOWN) {
            return refusal('A', RejectReason.NOT_PERMITTED, "the badge is not one of this port's");
        } else if (request instanceof QuoteBlockDecoder && quoteBytes() != ComplexQuoteDecoder.BLOCK_LENGTH) {
            return block(badge);
        } else if (request instanceof MsarDecoder) {
            return sweepOrResponse(badge);
        } else if (request instanceof PurgeDecoder purge) {
            return ifSimple(purge.instrumentType(), purge(badge));
        } else if (request instanceof ReentryDecoder reentry) {
            return ifSimple(reentry.instrumentType(), reentry(badge));
        } else if (request instanceof ParametersDecoder limits) {
            return ifSimple(limits.instrumentType(), limits(limits, badge));
        } else if (request instanceof SubscribeDecoder subscribe) {
            return subscribe(Alpha.text(subscribe.subscription()), badge);
        }
        return refusal('C', RejectReason.UNSUPPORTED, "the exchange does not offer " + echo.fields.type());
    }

    private MessageDecoderFlyweight read(int template) throws MalformedException {
        return switch (template) {
            case QuoteBlockDecoder.TEMPLATE_ID -> readBlock();
            case MsarDecoder.TEMPLATE_ID -> in.last(msar);
            case PurgeDecoder.TEMPLATE_ID -> in.last(new PurgeDecoder());
            case ReentryDecoder.TEMPLATE_ID -> in.last(new ReentryDecoder());
            case SubscribeDecoder.TEMPLATE_ID -> in.last(new SubscribeDecoder());
            case ParametersDecoder.TEMPLATE_ID -> in.last(new ParametersDecoder());
            case ComplexMsarDecoder.TEMPLATE_ID -> in.last(new ComplexMsarDecoder());
            case AddComplexDecoder.TEMPLATE_ID -> in.next(new AddComplexDecoder());
            case ActiveLimitDecoder.TEMPLATE_ID -> in.last(new ActiveLimitDecoder());
            default -> throw in.unknownType();
        };
    }

    private QuoteBlockDecoder readBlock() throws MalformedException {
        in.next(head);
        if (in.remaining() != head.quoteCount() * quoteBytes()) {
            throw new MalformedException("a quote block's length does not fit its QuoteCount");
        }
        return head;
    }

    private int quoteBytes() {
        return switch (head.messageType(1)) {
            case 'A', 'a' -> ShortQuoteDecoder.BLOCK_LENGTH;
            case 'M', 'm' -> LongQuoteDecoder.BLOCK_LENGTH;
            default -> ComplexQuoteDecoder.BLOCK_LENGTH;
        };
    }

    /** Nearly all traffic passes through here, so the quotes' length has been checked once for them all. */
    private PortInput block(int badge) throws MalformedException {
        int count = head.quoteCount();
        if (count < 1 || count > MAX_QUOTES) {
            return refusal('Y', RejectReason.BAD_REQUEST, "a block has 1 to " + MAX_QUOTES + " quotes");
        }
        int bytes = quoteBytes();
        boolean hasIds = bytes == LongQuoteDecoder.BLOCK_LENGTH;
        block.quotes.clear();
        for (int i = 0, at = head.limit(); i < count; i++, at += bytes) {
            QuoteBlock.Entry quote = block.quotes.add();
            quote.quoteId = hasIds ? longQuote.wrap(head.buffer(), at, bytes, 0).quoteId() : 0;
            byte reentry = read(sides.wrap(head.buffer(), at + bytes - QuoteSidesDecoder.ENCODED_LENGTH), quote);
            if (reentry < ' ' || reentry > '~') {
                throw new MalformedException("reentryIndicator holds a byte that is not printable");
            } else if (reentry != 'N' && reentry != 'R') {
                return refusal('H', RejectReason.BAD_REQUEST, "ReentryIndicator is N or R");
            }
        }
        block.identifier = badge;
        block.memo = echo.toMemo();
        return block;
    }

    /** Returns its ReentryIndicator. */
    private static byte read(QuoteSidesDecoder sides, QuoteBlock.Entry quote) {
        quote.series = WireValues.id(sides.instrumentId());
        quote.bidQty = WireValues.count(sides.bidSize());
        quote.bid = quote.bidQty == 0 ? Price.NONE : sides.bidPrice();
        quote.askQty = WireValues.count(sides.askSize());
        quote.ask = quote.askQty == 0 ? Price.NONE : sides.askPrice();
        return sides.reentryIndicator();
    }

    private PortInput ifSimple(byte instrumentType, PortInput request) {
        return instrumentType == 'S' || instrumentType == 'O'
                ? request
                : refusal('B', RejectReason.UNSUPPORTED, "SQF takes no complex instruments");
    }

    private PurgeQuotes purge(int badge) {
        PurgeQuotes purge = new PurgeQuotes();
        purge.identifier = badge;
        purge.underlying = underlying();
        purge.memo = echo.toMemo();
        return purge;
    }

    private ResumeQuoting reentry(int badge) {
        ResumeQuoting resume = new ResumeQuoting();
        resume.identifier = badge;
        resume.underlying = underlying();
        resume.memo = echo.toMemo();
        return resume;
    }

    private SetQuoteLimit limits(ParametersDecoder request, int badge) {
        SetQuoteLimit limits = new SetQuoteLimit();
        limits.identifier = badge;
        limits.underlying = underlying();
        limits.window = request.interval() * Times.MILLISECOND;
        limits.percentage = request.percentage();
        limits.volume = WireValues.count(request.cumQty());
        limits.delta = WireValues.count(request.delta());
        limits.vega = WireValues.count(request.vega());
        limits.memo = echo.toMemo();
        return limits;
    }

    private PortInput sweepOrResponse(int badge) {
        if (msar.msarType() != 'A' && msar.msarType() != 'M') {
            return refusal('H', RejectReason.BAD_REQUEST, "MsarType is A or M");
        }
        if (msar.side() != 'B' && msar.side() != 'S') {
            return refusal('D', RejectReason.BAD_REQUEST, "Side is B or S");
        }
        Response response = new Response();
        // A MessageId need not be unique, and the engine's ids must. Every start of the exchange has a higher sequence
        // number.
        response.id.set(Long.toString(recorded.getAsLong(), Character.MAX_RADIX) + "-" + ++responses);
        response.identifier = badge;
        response.auction = WireValues.count(msar.auctionId());
        response.qty = WireValues.count(msar.contracts());
        response.price = msar.price();
        response.series = WireValues.id(msar.instrumentId());
        response.side = msar.side() == 'B' ? Side.BUY : Side.SELL;
        response.memo = echo.toMemo();
        return msar.msarType() == 'A' ? response : asSweep(response);
    }

    private static OpeningSweep asSweep(Response terms) {
        OpeningSweep sweep = new OpeningSweep();
        sweep.id.set(terms.id);
        sweep.identifier = terms.identifier;
        sweep.series = terms.series;
        sweep.side = requireNonNull(terms.side);
        sweep.qty = terms.qty;
        sweep.price = terms.price;
        sweep.memo = terms.memo;
        return sweep;
    }

    private PortInput subscribe(String letters, int badge) {
        Subscribe subscribe = new Subscribe();
        subscribe.identifier = badge;
        subscribe.letters = letters;
        subscribe.memo = echo.toMemo();
        return letters.matches("[UMFfRHhAZEQqeOoLI ]*")
                ? subscribe
                : refusal('H', RejectReason.BAD_REQUEST, "Subscription has a letter that SQF does not");
    }

    private int underlying() {
        String name = Alpha.text(echo.fields.underlying());
        return name.equals(ALL) ? Directory.NONE : directory.number(NameKind.CLASS, name);
    }

    private Refusal refusal(char status, RejectReason reason, String text) {
        Refusal refusal = new Refusal();
        refusal.reason = reason;
        refusal.text = text;
        refusal.code = status;
        refusal.message = echo.toMemo();
        return refusal;
    }
}
