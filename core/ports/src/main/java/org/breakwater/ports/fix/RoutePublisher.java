package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.engine.book.Order;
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
import org.breakwater.ports.gateway.Mailbox;
import org.breakwater.ports.gateway.PortStream;
import org.breakwater.sequencer.output.Entry;
import org.breakwater.sequencer.output.Publisher;
import quickfix.field.ClOrdID;
import quickfix.field.CustomerOrFirm;
import quickfix.field.ExecInst;
import quickfix.field.HandlInst;
import quickfix.field.MsgType;
import quickfix.field.OpenClose;
import quickfix.field.TransactTime;

/** The pieces that are routed to one away market, each as an IOC intermarket sweep. */
public final class RoutePublisher implements Publisher {
    final Mailbox mailbox = new Mailbox();
    final FixStream stream;

    private final Entry entry;
    private final String market;
    private final Outgoing order = new Outgoing();
    private final List<PortStream> grown = new ArrayList<>();

    public RoutePublisher(Entry entry, String market) {
        this.entry = entry;
        this.market = market;
        stream = new FixStream(Directory.NONE, entry.streams(), "link-" + market, mailbox, grown);
        if (entry.hasNewSessions()) {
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
        if (entry.input() instanceof FixSent sent && isOurs(sent.market)) {
            stream.onSent(sent);
        } else if (entry.input() instanceof RouteResult result && isOurs(result.market)) {
            stream.onReceived(result.msgSeqNum);
        } else if (entry.input() instanceof Restart restart && restart.restore) {
            // A piece that is out may have been sent and filled in the time that was lost.
            stream.oweNothing();
            stream.requireReset();
        }
    }

    @Override
    public void onEvent(Event event) {
        if (event instanceof Rejected rejected
                && entry.input() instanceof RouteResult result
                && isOurs(result.market)) {
            byte[] warning = (market + " reported on piece " + result.route + ", and that was refused: "
                            + rejected.reason.meaning())
                    .getBytes(US_ASCII);
            stream.sendOnce(warning, warning.length);
        }
    }

    @Override
    public void onOrderEvent(Event event, Order routed) {
        if (event instanceof Routed piece && isOurs(piece.market)) {
            String time = Dialect.TIMESTAMP.format(Times.instant(entry.timeNanos()));
            order.begin(MsgType.ORDER_SINGLE)
                    .set(ClOrdID.FIELD, idPrefix(entry.day()) + piece.route)
                    .set(ExecInst.FIELD, 'f')
                    .set(HandlInst.FIELD, '1')
                    .set(TransactTime.FIELD, time)
                    .set(OpenClose.FIELD, OpenClose.OPEN)
                    .set(
                            CustomerOrFirm.FIELD,
                            piece.capacity == Capacity.MARKET_MAKER
                                    ? Codes.AWAY_MARKET_MAKER
                                    : Codes.of(piece.capacity));
            OptionTags.write(routed.book().series, order);
            ExecutionReports.setTerms(order, piece.side, piece.qty, piece.price, TimeInForce.IOC);
            stream.append(order.finish(time));
        }
    }

    @Override
    public void afterBatch() {
        PortStream.tellAll(grown);
        mailbox.post();
    }

    private boolean isOurs(int number) {
        AwayMarket away = entry.reference().markets.find(number);
        return away != null && away.name().equals(market);
    }
}
