package org.breakwater.cli.demo;

import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.breakwater.ports.fix.Dialect;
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

    private final String password;
    private final SessionID id;
    private final SocketInitiator initiator;
    private final CompletableFuture<Void> loggedOn = new CompletableFuture<>();

    FixMember(InetSocketAddress exchange, Trader trader, String password) {
        this.password = password;
        id = new SessionID(Dialect.BEGIN_STRING, trader.port(), trader.venue().name());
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

    void send(Message message) {
        Session.lookupSession(id).send(message);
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
