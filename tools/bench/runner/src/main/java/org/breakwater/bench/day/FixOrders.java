package org.breakwater.bench.day;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.time.format.DateTimeFormatter;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;

/** FIX's requests. Each has the time at which it was made, and so must be sent within two minutes. */
final class FixOrders implements OrderPort {
    private static final String IOC_CANCELLED = "\u000158=ioc\u0001";
    private static final String[] REFUSALS = {"\u000135=3", "\u000135=j", "\u000135=9", "\u000135=5", "\u0001150=8"};

    private final FixText messages;

    FixOrders(String name) {
        messages = new FixText(name, "ISE");
    }

    @Override
    public byte[] logIn(String password) {
        return messages.logon(password);
    }

    @Override
    public byte[] enter(String id, int series, Side side, int cents, TimeInForce tif) {
        return messages.next(
                "D", "11=" + id + (tif == TimeInForce.IOC ? "|59=3|" : "|59=0|") + terms(cents) + option(series, side));
    }

    @Override
    public byte[] replace(String id, String newId, int series, int cents) {
        return messages.next("G", "11=" + newId + "|41=" + id + "|" + terms(cents) + option(series, Side.BUY));
    }

    @Override
    public byte[] cancel(String id, String newId, int series) {
        return messages.next("F", "11=" + newId + "|41=" + id + "|38=" + QTY + "|" + option(series, Side.BUY));
    }

    @Override
    public int read(ByteBuffer answers) {
        byte[] bytes = new byte[answers.remaining()];
        answers.get(answers.position(), bytes);
        String text = new String(bytes, ISO_8859_1);
        String whole = text.substring(0, text.lastIndexOf(FixText.TRAILER) + 1);
        answers.position(answers.position() + whole.length());
        for (String refusal : REFUSALS) {
            if (whole.contains(refusal)) {
                throw new IllegalStateException("refused: "
                        + whole.substring(whole.indexOf(refusal))
                                .split(FixText.TRAILER, 2)[0]
                                .replace('\u0001', '|'));
            }
        }
        int cancelled = 0;
        for (int at = whole.indexOf(IOC_CANCELLED); at >= 0; at = whole.indexOf(IOC_CANCELLED, at + 1)) {
            cancelled++;
        }
        return cancelled;
    }

    private static String terms(int cents) {
        return "21=1|38=" + QTY + "|40=2|44=" + Price.format(cents * Price.CENT) + "|77=O|204=0|";
    }

    private static String option(int series, Side side) {
        Osi option = Chain.option(series);
        return "54=" + (side == Side.BUY ? 1 : 2) + "|55=" + option.root() + "|167=OPT|541="
                + DateTimeFormatter.BASIC_ISO_DATE.format(option.expiry()) + "|201=" + (option.call() ? 1 : 0) + "|202="
                + option.strike() / Price.DOLLAR + "|60=20300107-15:00:00.000|";
    }
}
