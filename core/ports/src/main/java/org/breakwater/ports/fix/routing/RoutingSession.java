package org.breakwater.ports.fix.routing;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Set;
import java.util.function.Predicate;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.ports.fix.codec.FixMessage;
import org.breakwater.ports.fix.codec.FixParser;
import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.SessionFault;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.session.Outbox;
import org.breakwater.ports.fix.session.Session;
import org.breakwater.ports.fix.stream.Report;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.LinkSettings;
import org.breakwater.ports.gateway.Mailbox;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The FIX session on which pieces go to one away market, as IOC intermarket sweeps.
 *
 * <p>Each piece has one MsgSeqNum, which follows from the journal. After a crash the market asks for the numbers that
 * it lacks and ignores those that it has, so a piece goes out once. One that is out is never assumed unfilled.
 */
public final class RoutingSession implements Session.Application, Connection.Handler, Mailbox.Reader {
    private static final Logger LOG = LoggerFactory.getLogger(RoutingSession.class);
    private static final long RETRY_NANOS = 2 * Times.SECOND;
    private static final int HEARTBEAT_SECONDS = 5;
    // After so much silence the market is sent a TestRequest, and then given up.
    private static final long PROBE_NANOS = 7_500 * Times.MILLISECOND;
    private static final long TIMEOUT_NANOS = 12 * Times.SECOND;
    private static final char EXPIRED = 'C';
    private static final int DUPLICATE_ORDER = 6;

    private final Gateway gateway;
    private final LinkSettings settings;
    private final int market;
    private final String idPrefix;
    private final Session session;
    private final Mailbox mailbox;
    private final FixParser parser = new FixParser();

    private @Nullable Connection connection;
    private boolean connecting;
    private long nextAttempt;

    public RoutingSession(Gateway gateway, LinkSettings settings, int market, RoutePublisher pieces) {
        mailbox = gateway.read(pieces.mailbox);
        this.gateway = gateway;
        this.settings = settings;
        this.market = market;
        idPrefix = RoutePublisher.idPrefix(gateway.exchange().day().name());
        Session.Settings names = new Session.Settings(settings.port(), settings.venue(), Directory.NONE, market);
        session = new Session(names, gateway.exchange(), pieces.stream, this);
    }

    public boolean isUp() {
        return session.isLoggedOn();
    }

    public void serve() {
        mailbox.deliverTo(this);
    }

    public void poll(long nanoTime) {
        if (connection != null) {
            if (session.poll(nanoTime) > TIMEOUT_NANOS) {
                session.disconnect();
            }
        } else if (!connecting && gateway.exchange().now() >= nextAttempt) {
            connecting = true;
            gateway.connect(settings.fix(), this::connected, failure -> retryLater());
        }
    }

    public void close() {
        session.logOut("the exchange is stopping");
    }

    @Override
    public void onGrown(int port, long messages, long bytes) {
        session.sender.onGrown(messages, bytes);
    }

    @Override
    public void onSignal(int port, int signal) {
        session.sender.onSentSafe();
    }

    @Override
    public void onMessage(int port, ReusedBytes warning) {
        LOG.warn("{}", warning);
    }

    @Override
    public void onOverrun() {
        session.disconnect();
        session.sender.onOverrun();
    }

    @Override
    public boolean onBytes(ByteBuffer in) {
        FixMessage message = parser.next(in);
        if (message != null) {
            session.receive(message);
        }
        return message != null;
    }

    @Override
    public void onDrained() {
        session.sender.pump();
    }

    @Override
    public void onClosed() {
        if (connection != null && !connection.isOpen()) {
            session.disconnect();
        }
    }

    @Override
    public void onLogon() {
        requireNonNull(connection).admit(Outbox.MAX_UNSENT_BYTES);
        // A piece that was numbered while we were logging on would otherwise wait for a heartbeat to show the gap.
        session.sender.sendHeartbeat();
    }

    @Override
    public void onDisconnect() {
        connection = null;
        retryLater();
    }

    @Override
    public @Nullable SessionFault onMessage(FixMessage report) {
        RouteResult result = new RouteResult();
        result.route = routeOf(report.text(Tag.CL_ORD_ID));
        result.market = market;
        result.msgSeqNum = report.number();
        if (!report.is(MsgType.EXECUTION_REPORT)
                || result.route == 0
                || report.character(Tag.EXEC_TRANS_TYPE) != Report.NEW
                || mayMislead(report)) {
            LOG.warn("{} sent a message that settles no piece: {}", settings.market(), report);
            return null;
        }
        switch (report.character(Tag.EXEC_TYPE)) {
            case Report.PARTIALLY_FILLED, Report.FILLED -> {
                // What is a fraction or out of range becomes a number that the engine refuses.
                long qty = report.number(Tag.LAST_SHARES);
                long price = report.number(Tag.LAST_PX);
                boolean isWhole = qty >= 0 && qty % Price.DOLLAR == 0 && qty / Price.DOLLAR <= Integer.MAX_VALUE;
                result.filled = isWhole ? (int) (qty / Price.DOLLAR) : -1;
                result.price = price >= 0 && price <= Price.MAX ? price : -1;
                result.partial = true;
                gateway.submit(result);
            }
            case Report.CANCELED, Report.REJECTED, Report.DONE_FOR_DAY, EXPIRED -> gateway.submit(result);
            default -> {}
        }
        return null;
    }

    /** A piece that an operator has settled must not reach the market late. */
    @Override
    public Predicate<Cursor> stillWanted() {
        Set<Integer> out = gateway.exchange().ask(Engine::routesOut);
        Pairs tags = new Pairs();
        return piece ->
                out.contains(routeOf(tags.of(piece.bytes(), piece.offset(), piece.offset() + piece.length(), null)
                        .text(Tag.CL_ORD_ID)));
    }

    /**
     * After a reset, either side may send again what the other has had. The refusal of a piece as a duplicate does not
     * say that it went unfilled, and a repeated report on a piece that was filled in parts could be counted twice.
     */
    private static boolean mayMislead(FixMessage report) {
        long filled = report.number(Tag.CUM_QTY);
        boolean isInParts = report.has(Tag.CUM_QTY)
                && filled != 0
                && (report.number(Tag.LAST_SHARES) != filled || report.number(Tag.ORDER_QTY) != filled);
        return report.number(Tag.ORD_REJ_REASON) == DUPLICATE_ORDER || (isInParts && report.isSet(Tag.POSS_RESEND));
    }

    /** 0 unless the ClOrdID is one of today's. */
    private int routeOf(String clOrdId) {
        return clOrdId.matches(idPrefix + "\\d{1,9}") ? Integer.parseInt(clOrdId.substring(idPrefix.length())) : 0;
    }

    private Connection.Handler connected(Connection opened) {
        connection = opened;
        session.attach(opened, PROBE_NANOS);
        session.logOn(HEARTBEAT_SECONDS, settings.password());
        return this;
    }

    private void retryLater() {
        connecting = false;
        nextAttempt = gateway.exchange().now() + RETRY_NANOS;
    }
}
