package org.breakwater.ports.fix;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.breakwater.ports.gateway.QuietLog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import quickfix.Application;
import quickfix.ConfigError;
import quickfix.DefaultSessionFactory;
import quickfix.Group;
import quickfix.Initiator;
import quickfix.Log;
import quickfix.Message;
import quickfix.MessageFactory;
import quickfix.MessageStore;
import quickfix.Session;
import quickfix.SessionFactory;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SessionState;

/** Sets up QuickFIX/J's session layer. */
final class QuickFix {
    private static final Logger LOG = LoggerFactory.getLogger(FixService.class);
    private static final Pattern PASSWORD = Pattern.compile("\u0001(554|96)=[^\u0001]*");
    private static final String NEVER = "1000000";

    /** Only the engine's timers log a member off. */
    static final Map<String, String> ACCEPTOR = Map.of(
            SessionFactory.SETTING_CONNECTION_TYPE,
            SessionFactory.ACCEPTOR_CONNECTION_TYPE,
            Session.SETTING_DISABLE_HEART_BEAT_CHECK,
            "Y",
            Session.SETTING_TEST_REQUEST_DELAY_MULTIPLIER,
            NEVER,
            Session.SETTING_HEARTBEAT_TIMEOUT_MULTIPLIER,
            NEVER);

    static final Map<String, String> INITIATOR = Map.of(
            SessionFactory.SETTING_CONNECTION_TYPE, SessionFactory.INITIATOR_CONNECTION_TYPE,
            Session.SETTING_HEARTBTINT, "5",
            Initiator.SETTING_RECONNECT_INTERVAL, "1");

    private QuickFix() {}

    static Session newSession(SessionID id, Map<String, String> role, Application application, MessageStore store) {
        SessionSettings settings = new SessionSettings();
        role.forEach((key, value) -> settings.setString(id, key, value));
        settings.setBool(id, Session.SETTING_NON_STOP_SESSION, true);
        settings.setString(id, Session.SETTING_DATA_DICTIONARY, Dialect.DICTIONARY_FILE);
        // The port validates, so that it can journal the rejects that must be sent again on request.
        settings.setBool(id, Session.SETTING_VALIDATE_INCOMING_MESSAGE, false);
        try {
            return new DefaultSessionFactory(
                            application,
                            unused -> store,
                            unused -> new ErrorLog(id.getTargetCompID(), new QuietLog(LOG)),
                            new PlainMessages())
                    .create(id, settings);
        } catch (ConfigError e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Drops what came after a gap, if a gap fill has since passed over it. QuickFIX/J has no method for this that is
     * not slow.
     */
    static void forgetQueuedBefore(Session session, int number) {
        try {
            java.lang.reflect.Field field = Session.class.getDeclaredField("state");
            field.setAccessible(true);
            SessionState state = (SessionState) field.get(session);
            List.copyOf(state.getQueuedSeqNums()).stream()
                    .filter(queued -> queued < number)
                    .forEach(state::dequeue);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("QuickFIX/J keeps its queue elsewhere", e);
        }
    }

    private static final class PlainMessages implements MessageFactory {
        @Override
        public Message create(String beginString, String type) {
            return Dialect.newMessage(type);
        }

        @Override
        public Group create(String beginString, String type, int countTag) {
            throw new UnsupportedOperationException("groups are parsed by the dictionary");
        }
    }

    /** The journal is the record of messages, so this keeps only errors, and never a password. */
    private record ErrorLog(String port, QuietLog log) implements Log {
        @Override
        public void onErrorEvent(String text) {
            log.warn(port + ": " + PASSWORD.matcher(text).replaceAll("").replaceAll("\\p{Cntrl}", "|"));
        }

        @Override
        public void onEvent(String text) {}

        @Override
        public void onIncoming(String message) {}

        @Override
        public void onOutgoing(String message) {}

        @Override
        public void clear() {}
    }
}
