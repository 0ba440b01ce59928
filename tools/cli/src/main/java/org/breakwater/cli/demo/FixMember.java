package org.breakwater.cli.demo;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Side;
import org.breakwater.ports.fix.Dialect;
import org.breakwater.ports.fix.MemberMessages;
import quickfix.ApplicationAdapter;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.MemoryStoreFactory;
import quickfix.Message;
import quickfix.SLF4JLogFactory;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;
import quickfix.field.MsgType;
import quickfix.field.Password;

/** A member on a stock QuickFIX/J engine, set up as docs/fix.md describes. */
final class FixMember extends ApplicationAdapter implements AutoCloseable {
    static final Osi OPTION = Osi.parse("XYZ300118C00100000");

    private static final Osi PUT = Osi.parse("XYZ300118P00100000");

    private final String password;
    private final SessionID id;
    private final SocketInitiator initiator;
    private final CompletableFuture<Void> loggedOn = new CompletableFuture<>();
    private final Ids ids;

    FixMember(InetSocketAddress exchange, String port, String password, Ids ids) {
        this.password = password;
        this.ids = ids;
        id = new SessionID(Dialect.BEGIN_STRING, port, "ISE");
        SessionSettings settings = new SessionSettings();
        Map.of(
                        "ConnectionType",
                        "initiator",
                        "SocketConnectHost",
                        exchange.getHostString(),
                        "SocketConnectPort",
                        Integer.toString(exchange.getPort()),
                        "HeartBtInt",
                        "30",
                        "NonStopSession",
                        "Y",
                        "ResetOnLogon",
                        "Y",
                        "DataDictionary",
                        Dialect.DICTIONARY_FILE)
                .forEach((key, value) -> settings.setString(id, key, value));
        try {
            initiator = new SocketInitiator(
                    this,
                    new MemoryStoreFactory(),
                    settings,
                    new SLF4JLogFactory(settings),
                    new DefaultMessageFactory());
            initiator.start();
        } catch (ConfigError e) {
            throw new IllegalStateException(e);
        }
    }

    void awaitLogon() {
        loggedOn.orTimeout(20, TimeUnit.SECONDS).join();
    }

    void order(Side side, int qty, long price) {
        order(ids.next(), side, qty, price);
    }

    void order(String orderId, Side side, int qty, long price) {
        Session.lookupSession(id).send(MemberMessages.order(orderId, OPTION, side, qty, price));
    }

    /** The call and the put together. */
    void buyStraddle(int qty, long price) {
        Session.lookupSession(id).send(MemberMessages.multileg(ids.next(), List.of(OPTION, PUT), qty, price));
    }

    void pim(Side side, int qty, long price) {
        Session.lookupSession(id).send(MemberMessages.pim(ids.next(), ids.next(), OPTION, side, qty, price));
    }

    void kill(String identifier) {
        Session.lookupSession(id).send(MemberMessages.kill(ids.next(), identifier));
    }

    @Override
    public void toAdmin(Message message, SessionID session) {
        if (message.getHeader().getOptionalString(MsgType.FIELD).equals(Optional.of(MsgType.LOGON))) {
            message.setString(Password.FIELD, password);
        }
    }

    @Override
    public void onLogon(SessionID session) {
        loggedOn.complete(null);
    }

    @Override
    public void close() {
        initiator.stop();
    }
}
