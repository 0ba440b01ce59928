package org.breakwater.ports.fix;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Routed;
import org.breakwater.engine.messages.input.FixSent;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.LinkSettings;
import org.breakwater.ports.gateway.PiecesOut;
import org.breakwater.sequencer.DayReader;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import quickfix.ApplicationAdapter;
import quickfix.DoNotSend;
import quickfix.FieldNotFound;
import quickfix.Message;
import quickfix.SessionID;
import quickfix.field.ClOrdID;
import quickfix.field.CustomerOrFirm;
import quickfix.field.ExecInst;
import quickfix.field.ExecTransType;
import quickfix.field.ExecType;
import quickfix.field.LastPx;
import quickfix.field.LastShares;
import quickfix.field.MsgType;
import quickfix.field.Password;
import quickfix.field.TransactTime;

/**
 * The FIX session on which pieces go to one away market, as IOC intermarket sweeps.
 *
 * <p>Each piece has one MsgSeqNum, which follows from the journal. After a crash the market asks for the numbers that
 * it lacks and ignores those that it has, so a piece goes out once. One that is out is never assumed unfilled.
 */
public final class RoutingSession extends ApplicationAdapter implements Connection.Handler {
    private static final Logger LOG = LoggerFactory.getLogger(RoutingSession.class);
    private static final long RETRY_NANOS = 2 * Times.SECOND;

    private final Gateway gateway;
    private final LinkSettings settings;
    private final int market;
    private final String idPrefix;
    private final SessionLayer layer;
    private final PiecesOut out = new PiecesOut();

    private @Nullable Connection connection;
    private boolean connecting;
    private long nextAttempt = System.nanoTime();

    public RoutingSession(Gateway gateway, LinkSettings settings, int market) {
        this.gateway = gateway;
        this.settings = settings;
        this.market = market;
        idPrefix = gateway.day().replace("-", "") + "-";
        layer = new SessionLayer(
                new SessionID(Dialect.BEGIN_STRING, settings.port(), settings.venue()),
                QuickFix.INITIATOR,
                this,
                gateway.spool(),
                sent -> {
                    sent.market = market;
                    gateway.submit(sent);
                });
    }

    public boolean isUp() {
        return layer.session.isLoggedOn();
    }

    public void follow(DayReader entry) {
        if (entry.input() instanceof FixSent sent && sent.market == market) {
            layer.follow(sent);
        } else if (entry.input() instanceof RouteResult result && result.market == market) {
            layer.followIncoming(result.msgSeqNum);
        }
        entry.forEachEvent(event -> {
            out.onEvent(event);
            if (event instanceof Routed piece && piece.market == market) {
                send(piece, entry);
            } else if (event instanceof Rejected rejected
                    && isUp()
                    && entry.input() instanceof RouteResult result
                    && result.market == market) {
                LOG.warn(
                        "{} reported on piece {}, and that was refused: {}",
                        settings.market(),
                        result.route,
                        rejected.reason.meaning());
            }
        });
    }

    public void poll(long nanoTime) {
        if (connection != null) {
            layer.keepAlive();
        } else if (!connecting && nanoTime - nextAttempt >= 0) {
            connecting = true;
            gateway.connect(settings.fix(), this::connected, failure -> retryLater());
        }
    }

    public void close() {
        layer.logOut("the exchange is stopping");
    }

    @Override
    public boolean onBytes(ByteBuffer in) {
        String text = Framing.next(in);
        Message message = text == null ? null : Dialect.parse(text);
        if (message != null) {
            layer.receive(message);
        }
        return text != null;
    }

    @Override
    public void onClosed() {
        if (connection != null && !connection.isOpen()) {
            layer.detach();
        }
    }

    @Override
    public void onLogon(SessionID id) {
        requireNonNull(connection).admit(SessionLayer.MAX_UNSENT_BYTES);
        // A piece that was numbered while we were logging on would otherwise wait for a heartbeat to show the gap.
        layer.session.generateHeartbeat();
    }

    @Override
    public void fromAdmin(Message message, SessionID id) throws FieldNotFound {
        layer.skipAhead(message);
    }

    @Override
    public void toAdmin(Message message, SessionID id) {
        if (message.getHeader().getOptionalString(MsgType.FIELD).equals(Optional.of(MsgType.LOGON))) {
            message.setString(Password.FIELD, settings.password());
        }
    }

    /** A piece that an operator has settled must not reach the market late. */
    @Override
    public void toApp(Message order, SessionID id) throws DoNotSend {
        if (!out.contains(routeOf(order))) {
            throw new DoNotSend();
        }
        layer.date(order);
    }

    @Override
    public void fromApp(Message report, SessionID id) throws FieldNotFound {
        boolean isExecution = report.getHeader().getString(MsgType.FIELD).equals(MsgType.EXECUTION_REPORT);
        if (!isExecution || routeOf(report) == 0 || report.getChar(ExecTransType.FIELD) != ExecTransType.NEW) {
            LOG.warn(
                    "{} sent a message that settles no piece: {}",
                    settings.market(),
                    report.toString().replace('\u0001', '|'));
            return;
        }
        RouteResult result = new RouteResult();
        result.route = routeOf(report);
        result.market = market;
        result.msgSeqNum = layer.lastReceived() + 1;
        switch (report.getChar(ExecType.FIELD)) {
            case ExecType.PARTIAL_FILL, ExecType.FILL -> {
                result.filled = report.getDecimal(LastShares.FIELD).intValue();
                result.price = report.getDecimal(LastPx.FIELD)
                        .multiply(BigDecimal.valueOf(Price.DOLLAR))
                        .longValue();
                result.partial = true;
                gateway.submit(result);
            }
            case ExecType.CANCELED, ExecType.REJECTED, ExecType.EXPIRED, ExecType.DONE_FOR_DAY ->
                gateway.submit(result);
            default -> {}
        }
    }

    private void send(Routed piece, DayReader entry) {
        String time = Dialect.TIMESTAMP.format(Times.instant(entry.timeNanos()));
        Message order = MemberMessages.order(
                idPrefix + piece.route,
                entry.reference().series.get(piece.series).osi(),
                piece.side,
                piece.qty,
                piece.price);
        order.setChar(quickfix.field.TimeInForce.FIELD, Codes.of(TimeInForce.IOC));
        order.setString(ExecInst.FIELD, "f");
        order.setInt(
                CustomerOrFirm.FIELD,
                piece.capacity == Capacity.MARKET_MAKER ? Codes.AWAY_MARKET_MAKER : Codes.of(piece.capacity));
        order.setString(TransactTime.FIELD, time);

        layer.report(order, time);
    }

    /** 0 unless the ClOrdID is one of today's. */
    private int routeOf(Message message) {
        return message.getOptionalString(ClOrdID.FIELD)
                .filter(id -> id.matches(idPrefix + "\\d{1,9}"))
                .map(id -> Integer.parseInt(id.substring(idPrefix.length())))
                .orElse(0);
    }

    private Connection.Handler connected(Connection opened) {
        connection = opened;
        layer.attach(opened, () -> {
            connection = null;
            retryLater();
        });
        return this;
    }

    private void retryLater() {
        connecting = false;
        nextAttempt = System.nanoTime() + RETRY_NANOS;
    }
}
