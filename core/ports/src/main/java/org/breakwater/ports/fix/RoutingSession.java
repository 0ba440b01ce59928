package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.LinkSettings;
import org.breakwater.ports.gateway.Mailbox;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import quickfix.ApplicationAdapter;
import quickfix.FieldNotFound;
import quickfix.IncorrectTagValue;
import quickfix.Message;
import quickfix.SessionID;
import quickfix.field.ClOrdID;
import quickfix.field.CumQty;
import quickfix.field.ExecTransType;
import quickfix.field.ExecType;
import quickfix.field.LastPx;
import quickfix.field.LastShares;
import quickfix.field.MsgType;
import quickfix.field.OrdRejReason;
import quickfix.field.OrderQty;
import quickfix.field.Password;
import quickfix.field.PossResend;
import quickfix.field.ResetSeqNumFlag;

/**
 * The FIX session on which pieces go to one away market, as IOC intermarket sweeps.
 *
 * <p>Each piece has one MsgSeqNum, which follows from the journal. After a crash the market asks for the numbers that
 * it lacks and ignores those that it has, so a piece goes out once. One that is out is never assumed unfilled.
 */
public final class RoutingSession extends ApplicationAdapter implements Connection.Handler, Mailbox.Reader {
    private static final Logger LOG = LoggerFactory.getLogger(RoutingSession.class);
    private static final long RETRY_NANOS = 2 * Times.SECOND;

    private final Gateway gateway;
    private final LinkSettings settings;
    private final int market;
    private final String idPrefix;
    private final SessionLayer layer;
    private final Mailbox mailbox;

    private @Nullable Connection connection;
    private boolean connecting;
    private long nextAttempt = System.nanoTime();

    public RoutingSession(Gateway gateway, LinkSettings settings, int market, RoutePublisher pieces) {
        mailbox = gateway.read(pieces.mailbox);
        this.gateway = gateway;
        this.settings = settings;
        this.market = market;
        idPrefix = RoutePublisher.idPrefix(gateway.exchange().day().name());
        layer = new SessionLayer(
                new SessionID(Dialect.BEGIN_STRING, settings.port(), settings.venue()),
                new PeerClock(gateway.exchange()),
                QuickFix.INITIATOR,
                this,
                pieces.stream,
                sent -> {
                    sent.market = market;
                    gateway.submit(sent);
                },
                this::stillOut);
    }

    public boolean isUp() {
        return layer.session.isLoggedOn();
    }

    public void serve() {
        mailbox.deliverTo(this);
    }

    @Override
    public void onGrown(int port, long messages, long bytes) {
        layer.onGrown(messages, bytes);
    }

    @Override
    public void onSignal(int port, int signal) {
        layer.onSentSafe();
    }

    @Override
    public void onMessage(int port, Memo warning) {
        LOG.warn("{}", new String(warning.toByteArray(), US_ASCII));
    }

    @Override
    public void onOverrun() {
        layer.detach();
        layer.onOverrun();
    }

    public void poll(long nanoTime) {
        if (connection != null) {
            layer.keepAlive(nanoTime);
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
    public void onDrained() {
        layer.pump();
    }

    @Override
    public void onClosed() {
        if (connection != null && !connection.isOpen()) {
            layer.detach();
        }
    }

    @Override
    public void onLogon(SessionID id) {
        requireNonNull(connection).admit(Outbox.MAX_UNSENT_BYTES);
        // A piece that was numbered while we were logging on would otherwise wait for a heartbeat to show the gap.
        layer.session.generateHeartbeat();
    }

    @Override
    public void fromAdmin(Message message, SessionID id) throws FieldNotFound, IncorrectTagValue {
        layer.onAdmin(message);
    }

    @Override
    public void toApp(Message message, SessionID id) {
        layer.clock.toPeer(message);
    }

    @Override
    public void toAdmin(Message message, SessionID id) {
        layer.clock.toPeer(message);
        if (message.getHeader().getOptionalString(MsgType.FIELD).equals(Optional.of(MsgType.LOGON))) {
            message.setString(Password.FIELD, settings.password());
            if (layer.needsReset()) {
                message.setBoolean(ResetSeqNumFlag.FIELD, true);
            }
        }
    }

    @Override
    public void fromApp(Message report, SessionID id) throws FieldNotFound {
        boolean isExecution = report.getHeader().getString(MsgType.FIELD).equals(MsgType.EXECUTION_REPORT);
        if (!isExecution
                || routeOf(report) == 0
                || report.getChar(ExecTransType.FIELD) != ExecTransType.NEW
                || mayMislead(report)) {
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
                result.filled = (int) wholeOrInvalid(report.getDecimal(LastShares.FIELD), Integer.MAX_VALUE);
                result.price = wholeOrInvalid(
                        report.getDecimal(LastPx.FIELD).multiply(BigDecimal.valueOf(Price.DOLLAR)), Price.MAX);
                result.partial = true;
                gateway.submit(result);
            }
            case ExecType.CANCELED, ExecType.REJECTED, ExecType.EXPIRED, ExecType.DONE_FOR_DAY ->
                gateway.submit(result);
            default -> {}
        }
    }

    /**
     * After a reset, either side may send again what the other has had. The refusal of a piece as a duplicate does not
     * say that it went unfilled, and a repeated report on a piece that was filled in parts could be counted twice.
     */
    private static boolean mayMislead(Message report) {
        String filled = report.getOptionalString(CumQty.FIELD).orElse("0");
        boolean isInParts = !filled.equals("0")
                && !(report.getOptionalString(LastShares.FIELD).equals(Optional.of(filled))
                        && report.getOptionalString(OrderQty.FIELD).equals(Optional.of(filled)));
        return report.getOptionalString(OrdRejReason.FIELD).equals(Optional.of("" + OrdRejReason.DUPLICATE_ORDER))
                || (isInParts
                        && report.getHeader()
                                .getOptionalString(PossResend.FIELD)
                                .equals(Optional.of("Y")));
    }

    /**
     * What is a fraction or out of range becomes a number that the engine refuses, and is never wrapped into one that
     * it takes.
     */
    private static long wholeOrInvalid(BigDecimal number, long most) {
        boolean valid = number.signum() >= 0
                && number.compareTo(BigDecimal.valueOf(most)) <= 0
                && number.stripTrailingZeros().scale() <= 0;
        return valid ? number.longValue() : -1;
    }

    /** A piece that an operator has settled must not reach the market late. */
    private Predicate<Cursor> stillOut() {
        Set<Integer> out = gateway.exchange().ask(Engine::routesOut);
        return order -> {
            byte[] tags = Arrays.copyOfRange(order.bytes(), order.offset(), order.offset() + order.length());
            return out.contains(routeOf(Optional.ofNullable(MemoTags.read(tags).get(ClOrdID.FIELD))));
        };
    }

    /** 0 unless the ClOrdID is one of today's. */
    private int routeOf(Message message) {
        return routeOf(message.getOptionalString(ClOrdID.FIELD));
    }

    private int routeOf(Optional<String> clOrdId) {
        return clOrdId.filter(id -> id.matches(idPrefix + "\\d{1,9}"))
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
