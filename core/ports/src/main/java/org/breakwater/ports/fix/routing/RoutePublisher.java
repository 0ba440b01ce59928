package org.breakwater.ports.fix.routing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.reference.AwayMarket;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.breakwater.ports.fix.stream.FixStream;
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.gateway.PortStream;
import org.breakwater.sequencer.output.OutputContext;
import org.breakwater.sequencer.output.Publisher;

/** The pieces that are routed to one away market, each as an IOC intermarket sweep. */
public final class RoutePublisher implements Publisher {
    final Mailbox mailbox = new Mailbox();
    final FixStream stream;

    private final OutputContext context;
    private final String market;
    private final FixEncoder fields = new FixEncoder();
    private final Pairs inOrder = new Pairs();
    private final FixEncoder order = new FixEncoder();
    private final List<PortStream> grown = new ArrayList<>();

    public RoutePublisher(OutputContext context, String market) {
        this.context = context;
        this.market = market;
        stream = new FixStream(Directory.NONE, context.streams(), "link-" + market, mailbox, grown);
        if (context.hasNewSessions()) {
            stream.requireReset();
        }
    }

    /** A piece's ClOrdID is this and its number. */
    static String idPrefix(String day) {
        return day.replace("-", "") + "-";
    }

    public String market() {
        return market;
    }

    @Override
    public String name() {
        return "the link to " + market;
    }

    @Override
    public void save(Encoder out) {
        stream.save(out);
    }

    @Override
    public void restore(Decoder saved) {
        stream.restore(saved);
    }

    @Override
    public void beforeInput() {
        if (context.input() instanceof FixSent sent && isOurs(sent.market)) {
            stream.onSent(sent);
        } else if (context.input() instanceof RouteResult result && isOurs(result.market)) {
            stream.onReceived(result.msgSeqNum);
        } else if (context.input() instanceof Restart restart && restart.restore) {
            // A piece that is out may have been sent and filled in the time that was lost.
            stream.oweNothing();
            stream.requireReset();
        }
    }

    @Override
    public void onEvent(Event event) {
        if (event instanceof Routed piece && isOurs(piece.market)) {
            route(piece);
        } else if (event instanceof Rejected rejected
                && context.input() instanceof RouteResult result
                && isOurs(result.market)) {
            byte[] warning = (market + " reported on piece " + result.route + ", and that was refused: "
                            + rejected.reason.meaning())
                    .getBytes(US_ASCII);
            stream.sendOnce(warning, warning.length);
        }
    }

    @Override
    public void afterBatch() {
        PortStream.tellAll(grown);
        mailbox.post();
    }

    private void route(Routed piece) {
        long millis = context.timeNanos() / Times.MILLISECOND;
        fields.clear()
                .put(Tag.CL_ORD_ID, idPrefix(context.day()) + piece.route)
                .put(Tag.EXEC_INST, 'f')
                .put(Tag.HANDL_INST, '1')
                .put(Tag.ORDER_QTY, piece.qty)
                .put(Tag.ORD_TYPE, Codes.LIMIT)
                .putPrice(Tag.PRICE, piece.price)
                .put(Tag.SIDE, Codes.of(piece.side))
                .put(Tag.TIME_IN_FORCE, Codes.of(TimeInForce.IOC))
                .putTime(Tag.TRANSACT_TIME, millis)
                .put(Tag.OPEN_CLOSE, Codes.OPEN)
                .put(
                        Tag.CUSTOMER_OR_FIRM,
                        piece.capacity == Capacity.MARKET_MAKER ? Codes.AWAY_MARKET_MAKER : Codes.of(piece.capacity));
        Codes.of(context.reference().series.get(piece.series).osi()).forEach(fields::put);
        inOrder.of(fields).copyAll(order.beginStored(MsgType.ORDER, millis));
        stream.append(order);
    }

    private boolean isOurs(int number) {
        AwayMarket away = context.reference().markets.find(number);
        return away != null && away.name().equals(market);
    }
}
