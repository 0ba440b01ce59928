package org.breakwater.ports.otto;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.ports.soup.SoupConnection;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.Packet;
import org.breakwater.ports.wire.Wire;

/** A small OTTO client, for demonstrations and benchmarks. */
public final class OttoClient implements AutoCloseable {
    /** A Flash that has begun. The side is the exposed order's. */
    public record Flash(int auction, int instrument, Side side, long price, int qty) {}

    private final String firm;
    private final SoupConnection connection;

    /** The listener is given each message, on another thread. */
    public OttoClient(InetSocketAddress address, String port, String password, String firm, Consumer<byte[]> listener)
            throws IOException {
        this.firm = firm;
        this.connection = new SoupConnection(address, port, password, Duration.ofSeconds(15), listener);
    }

    public static Optional<Flash> flashIn(byte[] message) {
        try {
            Packet notice = message[0] == 'n' ? OttoForms.AUCTION.read(message) : null;
            return Optional.ofNullable(notice)
                    .filter(each -> each.code("AuctionEvent") == 'S' && each.code("AuctionType") == 'F')
                    .map(each -> new Flash(
                            each.count("AuctionId"),
                            each.count("InstrumentId"),
                            each.code("Side") == 'B' ? Side.BUY : Side.SELL,
                            each.number("Price") / OttoForms.PRICE_SCALE,
                            each.count("Quantity")));
        } catch (MalformedException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public static OptionalInt strategyIn(byte[] message) {
        return message[0] == 'd'
                ? OptionalInt.of(ByteBuffer.wrap(message)
                        .getInt(OttoForms.COMPLEX_ADDED.field("InstrumentId").offset()))
                : OptionalInt.empty();
    }

    /** A customer's limit order. */
    public void order(String id, int instrument, Side side, int qty, long price, TimeInForce tif) throws IOException {
        connection.send(shortOrder(id, instrument, side, qty, price)
                .set("TIF", OttoCodes.of(tif))
                .bytes());
    }

    /**
     * Asks for the id of the strategy that buys one of each of these, which {@link #strategyIn} finds in the answer.
     */
    public void addStrategy(String id, String product, List<Integer> instruments) throws IOException {
        List<Packet> legs = instruments.stream()
                .map(instrument -> OttoForms.LEG
                        .create()
                        .set("LegType", 'O')
                        .set("LegInstrumentId", instrument)
                        .set("LegSide", 'B')
                        .set("LegRatio", 1))
                .toList();
        connection.send(OttoForms.ADD_COMPLEX
                .create()
                .set("FirmID", firm)
                .set("ClOrdId", id)
                .set("Underlying", product)
                .set("NumLegs", legs.size())
                .with(legs));
    }

    public void cancel(String id) throws IOException {
        connection.send(
                OttoForms.CANCEL.create().set("FirmID", firm).set("ClOrdId", id).bytes());
    }

    /** Pulls the Kill Switch on its own firm. */
    public void kill(String id) throws IOException {
        connection.send(OttoForms.KILL
                .create()
                .set("FirmID", firm)
                .set("ClOrdId", id)
                .set("TargetFirmID", firm)
                .set("KillAction", 'A')
                .bytes());
    }

    /** At the Flash's own price. */
    public void respond(String id, Flash flash, int qty) throws IOException {
        connection.send(shortOrder(id, flash.instrument(), flash.side().opposite(), qty, flash.price())
                .set("AuctionType", 'F')
                .set("AuctionId", flash.auction())
                .bytes());
    }

    @Override
    public void close() throws IOException {
        connection.close();
    }

    private Packet shortOrder(String id, int instrument, Side side, int qty, long price) {
        return OttoForms.SHORT_ORDER
                .create()
                .set("FirmID", firm)
                .set("InstrumentId", instrument)
                .set("ClOrdId", id)
                .set("ALOInst", 'N')
                .set("ISO", 'N')
                .set("Side", Wire.of(side))
                .set("OrderType", 'L')
                .set("Price", price * OttoForms.PRICE_SCALE)
                .set("Quantity", qty)
                .set("TIF", 'D')
                .set("Capacity", 'C')
                .set("AuctionType", 'N')
                .set("PriceProtection", 'L')
                .set("PositionEffectMask", 1);
    }
}
