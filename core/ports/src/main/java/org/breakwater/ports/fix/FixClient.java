package org.breakwater.ports.fix;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.FixMessage;
import org.breakwater.ports.fix.codec.FixParser;
import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.breakwater.sequencer.SystemClock;
import org.jspecify.annotations.Nullable;

/**
 * A member's end of a FIX session, for simulated traders. It begins its numbers again at its Logon, and keeps nothing.
 * A thread of its own reads, and answers TestRequests, which is all that the port needs to hear.
 */
public final class FixClient implements AutoCloseable {
    private final Socket socket = new Socket();
    private final String port;
    private final String venue;
    private final FixParser parser = new FixParser();
    private final ByteBuffer in = ByteBuffer.allocate(1 << 16).flip();
    private final FixEncoder out = new FixEncoder();
    private final Thread reader;
    private int lastSent;

    /** Returns once it has logged on. */
    public FixClient(InetSocketAddress address, String port, String venue, String password) throws IOException {
        this.port = port;
        this.venue = venue;
        socket.setTcpNoDelay(true);
        socket.connect(address);
        send(
                MsgType.LOGON,
                logon -> logon.put(Tag.ENCRYPT_METHOD, 0)
                        .put(Tag.HEART_BT_INT, 30)
                        .put(Tag.RESET_SEQ_NUM_FLAG, 'Y')
                        .put(Tag.PASSWORD, password));
        FixMessage answer = read();
        if (answer == null || !answer.is(MsgType.LOGON)) {
            socket.close();
            throw new IOException("the Logon of " + port + " was refused");
        }
        reader = new Thread(this::readAll, port + "-reader");
        reader.setDaemon(true);
        reader.start();
    }

    /** A customer's day limit order. */
    public void order(String id, Osi option, Side side, int qty, long price) throws IOException {
        send(MsgType.ORDER, order -> {
            Codes.of(option).forEach(order::put);
            putParty(id, side, Capacity.CUSTOMER, putTerms(qty, price, order));
        });
    }

    public void replace(String id, String newId, Osi option, Side side, int qty, long price) throws IOException {
        send(MsgType.REPLACE, replace -> {
            Codes.of(option).forEach(replace.put(Tag.ORIG_CL_ORD_ID, id)::put);
            putParty(newId, side, Capacity.CUSTOMER, putTerms(qty, price, replace));
        });
    }

    public void cancel(String id, String newId, Osi option, Side side) throws IOException {
        send(
                MsgType.CANCEL,
                cancel -> Codes.of(option)
                        .forEach(cancel.put(Tag.ORIG_CL_ORD_ID, id)
                                .put(Tag.CL_ORD_ID, newId)
                                .put(Tag.SIDE, Codes.of(side))::put));
    }

    /** A customer's order, which the firm guarantees in a PIM. */
    public void pim(String id, String counterId, Osi option, Side side, int qty, long price) throws IOException {
        send(MsgType.CROSS, cross -> {
            Codes.of(option).forEach(cross::put);
            putTerms(qty, price, cross)
                    .put(Tag.CROSS_ID, id)
                    .put(Tag.CROSS_TYPE, 'P')
                    .put(Tag.NO_SIDES, 2);
            putParty(id, side, Capacity.CUSTOMER, cross);
            putParty(counterId, side.opposite(), Capacity.FIRM, cross);
        });
    }

    /** A customer's day limit order, to buy one of each of some options and sell one of each of the others. */
    public void multileg(String id, List<Osi> bought, List<Osi> sold, int qty, long price) throws IOException {
        List<Osi> options = Stream.concat(bought.stream(), sold.stream()).toList();
        send(MsgType.MULTILEG_ORDER, order -> {
            putTerms(qty, price, order)
                    .put(Tag.CL_ORD_ID, id)
                    .put(Tag.CUSTOMER_OR_FIRM, Codes.of(Capacity.CUSTOMER))
                    .put(Tag.SECURITY_TYPE, Codes.MULTILEG)
                    .put(Tag.NO_LEGS, options.size());
            for (Osi option : options) {
                order.put(Tag.LEG_REF_ID, options.indexOf(option) + 1)
                        .put(Tag.LEG_POSITION_EFFECT, Codes.OPEN)
                        .put(Tag.LEG_SYMBOL, option.root())
                        .put(Tag.LEG_CFICODE, option.call() ? "OC" : "OP")
                        .put(Tag.LEG_MATURITY_DATE, DateTimeFormatter.BASIC_ISO_DATE.format(option.expiry()))
                        .putPrice(Tag.LEG_STRIKE_PRICE, option.strike())
                        .put(Tag.LEG_RATIO_QTY, 1)
                        .put(Tag.LEG_SIDE, Codes.of(bought.contains(option) ? Side.BUY : Side.SELL));
            }
        });
    }

    public void kill(String id, String identifier) throws IOException {
        send(MsgType.KILL, request -> Codes.putEntitlement(identifier, request.put(Tag.ENTITLEMENT_REQUEST_ID, id)));
    }

    /** Logs out, and waits for the exchange to hang up. */
    @Override
    public void close() throws IOException {
        try (socket) {
            if (reader.isAlive()) {
                send(MsgType.LOGOUT, logout -> {});
                reader.join(2_000);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static FixEncoder putTerms(int qty, long price, FixEncoder order) {
        return order.put(Tag.ORDER_QTY, qty)
                .put(Tag.ORD_TYPE, Codes.LIMIT)
                .putPrice(Tag.PRICE, price)
                .put(Tag.TIME_IN_FORCE, Codes.of(TimeInForce.DAY));
    }

    private static void putParty(String id, Side side, Capacity capacity, FixEncoder order) {
        order.put(Tag.SIDE, Codes.of(side))
                .put(Tag.CL_ORD_ID, id)
                .put(Tag.CUSTOMER_OR_FIRM, Codes.of(capacity))
                .put(Tag.OPEN_CLOSE, Codes.OPEN);
    }

    private synchronized void send(String type, Consumer<FixEncoder> body) throws IOException {
        body.accept(out.begin(type, ++lastSent, port, venue, SystemClock.millis()));
        out.finish();
        socket.getOutputStream().write(out.array(), out.offset(), out.length());
    }

    private void readAll() {
        try {
            for (FixMessage message = read(); message != null; message = read()) {
                if (message.is(MsgType.TEST_REQUEST)) {
                    String id = message.text(Tag.TEST_REQ_ID);
                    send(MsgType.HEARTBEAT, heartbeat -> heartbeat.put(Tag.TEST_REQ_ID, id));
                }
            }
        } catch (IOException hungUp) {
            // The next message that is sent fails too, and its sender is told.
        }
    }

    /** Null once the exchange has hung up. */
    @SuppressWarnings("ByteBufferBackingArray") // It is a whole array.
    private @Nullable FixMessage read() throws IOException {
        FixMessage message = parser.next(in);
        for (; message == null; message = parser.next(in)) {
            in.compact();
            int count = socket.getInputStream().read(in.array(), in.position(), in.remaining());
            if (count < 0) {
                return null;
            }
            in.position(in.position() + count).flip();
        }
        return message;
    }
}
