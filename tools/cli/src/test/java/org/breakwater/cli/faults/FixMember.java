package org.breakwater.cli.faults;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.fix.FixTrader;
import org.breakwater.sequencer.SystemClock;

/** Trades over FIX, and keeps its sequence numbers through every failover. It sits out the change of day. */
final class FixMember extends Member {
    static final int PORT = 9001;

    /** What a resend may change. */
    private static final Set<Integer> RESEND_TAGS = Set.of(9, 10, 43, 52, 122);

    private final long midnight;

    /** By MsgSeqNum less one. A session message is kept as null. */
    private final List<String> sent = new ArrayList<>();

    private final TreeSet<Integer> reports = new TreeSet<>();
    private String day = "";
    private int highest;
    private int ids;

    FixMember(Told told, List<Integer> nodes, long midnight) {
        super(told, nodes, PORT);
        this.midnight = midnight;
    }

    @Override
    void logIn() throws IOException {
        requireDay();
        if (!day.equals(told.session)) {
            day = told.session;
            sent.clear();
            reports.clear();
            highest = 0;
        }
        send("A", "98=0|108=30|554=" + PASSWORD + "|");
    }

    @Override
    void read(DataInputStream in) throws IOException {
        Map<Integer, String> message = next(in);
        int number = Integer.parseInt(message.get(34));
        // A node that was paused may take a Logon of the old day in the new one.
        requireDay();
        if (!message.containsKey(43)) {
            told.require(number > highest, "FIX's MsgSeqNum went back from " + highest + " to " + message);
            highest = number;
        }
        switch (message.get(35)) {
            case "A" -> {
                isLoggedIn = true;
                send("2", "7=" + (reports.isEmpty() ? 1 : Math.max(1, reports.last() - 100)) + "|16=0|");
            }
            case "1" -> send("0", "112=" + message.get(112) + "|");
            case "2" -> resendFrom(Integer.parseInt(message.get(7)));
            case "4" ->
                told.require(
                        reports.subSet(number, Integer.parseInt(message.get(36)))
                                .isEmpty(),
                        "a gap fill skipped a report: " + message);
            case "8" -> onReport(number, message);
            default -> {}
        }
    }

    @Override
    void takeTurn() throws IOException {
        requireDay();
        send("D", "11=f%d|21=1|40=2|77=O|204=0|%s|54=%d|38=1|44=1.00|".formatted(++ids, FixTrader.XYZ, 1 + ids % 2));
    }

    /** A Logon cannot say which day it is for. */
    private void requireDay() throws IOException {
        String today = Times.dateAt(SystemClock.nanos()).toString();
        long left = midnight - SystemClock.nanos();
        if (!told.session.equals(today) || (left > 0 && left < 10 * Times.SECOND)) {
            throw new EOFException("the day is changing");
        }
    }

    private void onReport(int number, Map<Integer, String> report) {
        report.keySet().removeAll(RESEND_TAGS);
        reports.add(number);
        if (told.message("FIX " + day, number, report.toString())
                && report.get(150).equals("0")) {
            told.acknowledged(report.get(11));
            lastAnswered = System.nanoTime();
        }
    }

    private void resendFrom(int first) throws IOException {
        String again = "43=Y|122=" + FixTrader.now(-1) + "|";
        for (int number = first; number <= sent.size(); number++) {
            String order = sent.get(number - 1);
            write(
                    order == null ? "4" : "D",
                    number,
                    again + (order == null ? "123=Y|36=" + (number + 1) + "|" : order));
        }
    }

    private void send(String type, String fields) throws IOException {
        sent.add(type.equals("D") ? fields : null);
        write(type, sent.size(), fields);
    }

    private void write(String type, int number, String fields) throws IOException {
        write(FixTrader.framed(
                "8=FIX.4.2|35=%s|34=%d|49=FIX|52=%s|56=ISE|%s".formatted(type, number, FixTrader.now(0), fields)));
    }

    private static Map<Integer, String> next(DataInputStream in) throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.length() < 8 || !text.substring(text.length() - 8).startsWith("\u000110=")) {
            text.append((char) in.readUnsignedByte());
        }
        return Stream.of(text.toString().split("\u0001"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(
                        field -> Integer.parseInt(field[0]), field -> field[1], (one, other) -> one, TreeMap::new));
    }
}
