package org.breakwater.engine;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.event.EventSink;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Cross;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.OpeningSweep;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.engine.messages.input.Withdraw;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;

/**
 * The random day over many series, with all that the ports add to their inputs: blocks of quotes, memos, subscriptions
 * and refusals.
 */
public class WideDay extends RandomDay {
    private static final int MORE_SERIES = 200;
    /** Far enough apart to lie in different parts of the engine's tables, and few enough that orders meet. */
    private static final int[] BUSY = {1, 1, 1, 2, 2, 3, 70, 71, 140, 201};

    private int series = 1;

    public WideDay(long seed, ReferenceData reference, boolean rolls) {
        super(seed, reference, rolls);
    }

    public static List<Definition> listing() {
        List<Definition> all = Fixture.definitions(15 * Price.CENT);
        for (int i = 0; i < MORE_SERIES; i++) {
            DefineSeries series = new DefineSeries();
            series.underlying = i % 5 == 0 ? "QQQ" : "XYZ";
            series.name = series.underlying + "300215" + (i % 2 == 0 ? "C" : "P") + "00" + (100 + i) + "000";
            all.add(series);
        }
        return all;
    }

    public static Engine engine(EventSink events) {
        Engine engine = new Engine(events);
        listing().forEach(definition -> engine.apply(Fixture.START, definition));
        return engine;
    }

    @Override
    public Input next() {
        Port port = pick(reference.ports.listed());
        int roll = random.nextInt(400);
        if (roll < 100 && port.protocol() == Protocol.SQF) {
            return roll < 3 ? subscribe(port, "Q", "ZEO", "HA") : block(port);
        }
        if (roll < 6 && port.protocol() == Protocol.OTTO) {
            return roll < 2 ? subscribe(port, "T", "SH", "A") : massCancel(port);
        }
        return withMemo(roll == 7 ? refusal(port) : roll == 8 && chance(3) ? relisting() : super.next());
    }

    /** Several inputs in a row are in one series, so that they meet. */
    @Override
    protected int series() {
        series = chance(4) ? BUSY[random.nextInt(BUSY.length)] : series;
        return series;
    }

    private Input block(Port port) {
        QuoteBlock block = from(port, new QuoteBlock());
        block.identifier = pick(port.identifiers()).number();
        for (int count = 1 + random.nextInt(6); count > 0; count--) {
            QuoteBlock.Entry quote = block.quotes.add();
            quote.series = BUSY[random.nextInt(BUSY.length)];
            quote.bidQty = chance(8) ? 0 : qty();
            quote.bid = quote.bidQty == 0 ? Price.NONE : price(Side.BUY) - 5 * Price.CENT;
            quote.askQty = chance(8) ? 0 : qty();
            quote.ask = quote.askQty == 0 ? Price.NONE : price(Side.SELL) + 5 * Price.CENT;
            quote.quoteId = random.nextLong();
        }
        block.memo = memo(
                "Type=" + pick(List.of("QA", "Qa", "QM", "Qm")),
                "MessageId=" + random.nextLong(),
                "QuoteCount=" + block.quotes.size());
        return block;
    }

    private Input subscribe(Port port, String... letters) {
        Subscribe subscribe = from(port, new Subscribe());
        subscribe.id.set(newId(port));
        subscribe.letters = pick(List.of(letters));
        return subscribe;
    }

    private Input massCancel(Port port) {
        MassCancel cancel = from(port, new MassCancel());
        cancel.id.set(newId(port));
        cancel.underlying = random.nextInt(3);
        return cancel;
    }

    private Input refusal(Port port) {
        Refusal refusal = from(port, new Refusal());
        refusal.id.set(newId(port));
        refusal.reason = pick(List.of(RejectReason.UNSUPPORTED, RejectReason.BAD_REQUEST, RejectReason.BAD_QTY));
        refusal.text = chance(2) ? "" : "it is not offered";
        refusal.code = 'C';
        refusal.message = switch (port.protocol()) {
            case FIX -> memo("35=" + pick(List.of("D", "F", "G", "UDA", "AB")), "11=" + refusal.id, "38=7", "55=XYZ");
            case OTTO -> memo("RejectMsgType=B", "ClOrdId=" + refusal.id);
            default -> memo("Type=" + pick(List.of("SB", "AG", "QD")), "Badge=123A", "QuoteCount=2");
        };
        return refusal;
    }

    /** Lists a series again, or withdraws it, or lists a port. */
    private Input relisting() {
        Series one = reference.series.get(BUSY[BUSY.length - 1]);
        if (chance(3)) {
            DefinePort port = new DefinePort();
            port.name = "LATE" + random.nextInt(4);
            port.member = "MAKER";
            port.protocol = port.name.compareTo("LATE2") < 0 ? Protocol.SQF : Protocol.OTTO;
            port.venue = "GEMX";
            port.identifiers = List.of("123B");
            return port;
        }
        Withdraw withdraw = new Withdraw();
        withdraw.kind = NameKind.SERIES;
        DefineSeries again = new DefineSeries();
        again.underlying = one.underlying().name();
        Definition definition = one.isListed() ? withdraw : again;
        definition.name = one.name();
        return definition;
    }

    protected Input withMemo(Input input) {
        Port port = input instanceof PortInput request ? reference.ports.find(request.port) : null;
        Protocol protocol = port == null ? Protocol.TICKET : port.protocol();
        byte[] terms = protocol == Protocol.FIX
                ? memo("1=acct" + random.nextInt(9), chance(2) ? "58=hello" : "76=BRKR", "77=C", "204=3")
                : chance(2)
                        ? memo("Capacity=K", "PriceProtection=L", "PositionEffectMask=" + random.nextInt(2))
                        : memo("Form=A", "CMTA=" + random.nextInt(900), "CustAcct=acct", "ALOInst=N", "MinQty=1");
        if (input instanceof NewOrder order) {
            order.memo = terms;
        } else if (input instanceof NewComplexOrder order) {
            order.memo = terms;
        } else if (input instanceof ReplaceOrder replace) {
            replace.memo = protocol == Protocol.FIX
                    ? memo(chance(2) ? "1=other" : "439=777")
                    : memo(chance(2) ? "CustAcct=other" : "PriceProtection=N");
        } else if (input instanceof CancelOrder cancel && protocol == Protocol.FIX) {
            cancel.requestId.set("c" + random.nextInt(1_000));
        } else if (input instanceof Cross cross) {
            cross.memo = terms;
            cross.counterMemo = protocol == Protocol.FIX ? memo("548=x") : memo("CustAcct=contra");
        } else if (input instanceof Response response) {
            response.memo = protocol == Protocol.SQF ? memo("Type=SB", "MessageId=" + random.nextInt()) : terms;
        } else if (input instanceof OpeningSweep sweep) {
            sweep.memo = memo("Type=SB", "Badge=123A", "MessageId=" + random.nextInt());
        }
        return input;
    }

    private static byte[] memo(String... pairs) {
        return String.join("\u0001", pairs).getBytes(US_ASCII);
    }
}
