package org.breakwater.ports.members;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.breakwater.engine.messages.Price;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.sequencer.SystemClock;
import quickfix.ApplicationAdapter;
import quickfix.DefaultMessageFactory;
import quickfix.FieldMap;
import quickfix.FieldNotFound;
import quickfix.FileStoreFactory;
import quickfix.Group;
import quickfix.Message;
import quickfix.SLF4JLogFactory;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketInitiator;
import quickfix.SystemTime;
import quickfix.SystemTimeSource;

/** A stock QuickFIX/J initiator, with the settings that docs/fix.md gives, which believes what its reports say. */
final class QuickFixMember extends ApplicationAdapter implements AutoCloseable {
    static {
        // The build moves the tests' clock, and the engine dates and checks messages by its own.
        SystemTime.setTimeSource(new SystemTimeSource() {
            @Override
            public long getTime() {
                return SystemClock.millis();
            }

            @Override
            public long getTimeFromNanos() {
                return System.nanoTime();
            }

            @Override
            public LocalDateTime getNow() {
                return LocalDateTime.ofInstant(SystemClock.now(), ZoneOffset.UTC);
            }
        });
    }

    private static final List<String> ORDERS = List.of(
            "",
            "",
            "",
            "59=1",
            "59=2",
            "59=3",
            "59=4",
            "59=6|432=20300117",
            "18=h",
            "18=f",
            "18=G",
            "18=6",
            "18=6 1",
            "111=2",
            "9303=1",
            "40=1|44=",
            "40=4|99=1.00",
            "40=3|44=|99=1.05",
            "38=60|9202=B",
            "38=60|9202=B|9203=H",
            "204=5|8601=1",
            "77=C|1=ACCT",
            "38=0",
            "55=NONE",
            "204=6");

    final Map<Long, OrderView> orders = new ConcurrentHashMap<>();
    final Set<String> kindsSeen = ConcurrentHashMap.newKeySet();
    final Queue<String> faults = new ConcurrentLinkedQueue<>();
    final BlockingQueue<Message> legReports = new LinkedBlockingQueue<>();

    private final Map<Long, String> statuses = new HashMap<>();
    private final List<String> sent = new ArrayList<>();
    private final Semaphore inStep = new Semaphore(0);
    private final SocketInitiator initiator;
    private final SessionID session;
    private int requests;

    QuickFixMember(LiveExchange live, Path folder) throws Exception {
        String page = Files.readString(Path.of("../../docs/fix.md"));
        String documented = page.substring(page.indexOf("[SESSION]"), page.indexOf("```", page.indexOf("[SESSION]")));
        SessionSettings settings = new SessionSettings(new ByteArrayInputStream(documented
                .replace("PASSWORD", live.password("BFIX"))
                .replaceAll("SenderCompID=.*", "SenderCompID=BFIX")
                .getBytes(US_ASCII)));
        session = settings.sectionIterator().next();
        settings.setLong(session, "SocketConnectPort", live.address("fix").getPort());
        // Its day would otherwise end at midnight, whenever the test is run.
        settings.setBool(session, "NonStopSession", true);
        settings.setString(session, "FileStorePath", folder.toString());
        initiator = new SocketInitiator(
                this,
                new FileStoreFactory(settings),
                settings,
                new SLF4JLogFactory(settings),
                new DefaultMessageFactory());
        initiator.start();
        assertThat(inStep.tryAcquire(20, TimeUnit.SECONDS)).as("logged on").isTrue();
    }

    void sendAny(Random random) throws Exception {
        String id = "f" + ++requests;
        String terms = "|54=%d|38=%d|44=%s"
                .formatted(
                        1 + random.nextInt(2),
                        1 + random.nextInt(12),
                        Price.format((85 + 5 * random.nextInt(7)) * Price.CENT));
        String earlier = sent.isEmpty() ? "" : sent.get(Math.max(0, sent.size() - 1 - random.nextInt(8)));
        String side = earlier.replaceFirst(".*(\\|54=\\d).*", "$1");
        String earlierId = earlier.replaceFirst("11=(\\w+).*", "$1");
        String order = "21=1|40=2|77=O|204=0|" + FixTrader.XYZ + "|11=" + id + terms;
        switch (sent.isEmpty() ? 0 : random.nextInt(12)) {
            case 6, 7 -> send("F", "11=%s|41=%s|38=1|%s%s".formatted(id, earlierId, FixTrader.XYZ, side));
            case 8, 9 -> {
                send("G", order + "|41=" + earlierId + side);
                sent.add("11=" + id + side);
            }
            case 10 -> send("H", "55=XYZ|11=" + earlierId + side);
            case 11 -> {
                Message cross = message(
                        "s",
                        "548=x|59=4|40=2|44=1.00|38=500|%s|549=%c"
                                .formatted(
                                        random.nextInt(9) == 0 ? FixTrader.XYZ + "|202=7" : FixTrader.XYZ,
                                        "PFSC".charAt(random.nextInt(4))));
                for (int each = 1; each <= 2; each++) {
                    Group group = new Group(552, 54, new int[] {54, 11, 77, 204});
                    set(group, "54=%d|11=%s-%d|77=O|204=%d".formatted(each, id, each, random.nextInt(each)));
                    cross.addGroup(group);
                }
                Session.sendToTarget(cross, session);
                sent.add("11=" + id + "-1|54=1");
            }
            default -> {
                send("D", order + "|" + ORDERS.get(random.nextInt(ORDERS.size())));
                sent.add("11=" + id + terms);
            }
        }
    }

    void sendWithLegs(String type, String tags, List<String> legs) throws Exception {
        Message message = message(type, "60=" + FixTrader.now(0) + "|" + tags);
        for (String leg : legs) {
            Group group = new Group(555, 654);
            set(group, leg);
            message.addGroup(group);
        }
        Session.sendToTarget(message, session);
    }

    /** Returns once it has every report so far. */
    void catchUp() throws Exception {
        send("H", "55=XYZ|54=1|11=last");
        assertThat(inStep.tryAcquire(20, TimeUnit.SECONDS))
                .as("an answer, despite %s", faults)
                .isTrue();
        orders.forEach((number, order) -> assertThat(order.open() > 0 || "24".contains(statuses.get(number)))
                .isTrue());
    }

    @Override
    public void onLogon(SessionID id) {
        inStep.release();
    }

    @Override
    public void toAdmin(Message message, SessionID id) {
        noteReject(message);
    }

    @Override
    public void fromAdmin(Message message, SessionID id) {
        noteReject(message);
    }

    @Override
    public void fromApp(Message message, SessionID id) throws FieldNotFound {
        noteReject(message);
        if (message.isSetField(442)) {
            if (message.getChar(39) != '8') {
                statuses.put(Long.valueOf(message.getString(37)), message.getString(39));
            }
            legReports.add(message);
            return;
        }
        String type = message.getHeader().getString(35);
        if (!message.isSetField(37) || message.getString(37).equals("NONE")) {
            inStep.release(message.getOptionalString(11).filter("last"::equals).isPresent() ? 1 : 0);
            return;
        }
        long number = Long.parseLong(message.getString(37));
        String status = message.getString(39);
        if (type.equals("9") || message.getChar(20) == '3') {
            kindsSeen.add(type + " of " + status);
            // An id that has been replaced says so, whatever has happened since.
            require(status.equals("5") || status.equals(statuses.get(number)), message);
            return;
        }
        OrderView before = orders.getOrDefault(number, OrderView.of("", 0, 0, 0));
        require(message.getInt(14) == before.filled() + (message.isSetField(32) ? message.getInt(32) : 0), message);
        require(status.equals("6") || (message.getInt(151) == 0) == "24".contains(status), message);
        kindsSeen.add(message.getString(150) + status);
        statuses.put(number, status.equals("5") ? "0" : status);
        orders.put(
                number,
                OrderView.of(
                        message.getOptionalString(status.equals("6") ? 41 : 11).orElse(before.id()),
                        message.getOptionalString(44).map(Price::parse).orElse(Price.NONE),
                        message.getInt(14),
                        message.getInt(151)));
    }

    @Override
    public void close() {
        initiator.stop(true);
    }

    private void noteReject(Message message) {
        require(!"3j".contains(message.getHeader().getOptionalString(35).orElseThrow()), message);
    }

    private void require(boolean condition, Message message) {
        if (!condition) {
            faults.add(message.toString().replace('\u0001', '|'));
        }
    }

    private void send(String type, String tags) throws Exception {
        Session.sendToTarget(message(type, tags), session);
    }

    private static Message message(String type, String tags) {
        Message message = new Message();
        message.getHeader().setString(35, type);
        set(message, tags);
        return message;
    }

    private static void set(FieldMap fields, String tags) {
        Pattern.compile("(\\d+)=([^|]*)").matcher(tags).results().forEach(tag -> {
            fields.setString(Integer.parseInt(tag.group(1)), tag.group(2));
            if (tag.group(2).isEmpty()) {
                fields.removeField(Integer.parseInt(tag.group(1)));
            }
        });
    }
}
