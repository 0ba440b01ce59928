package org.breakwater.ports.otto;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.agrona.concurrent.UnsafeBuffer;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.ports.schema.otto.AddStrategyEncoder;
import org.breakwater.ports.schema.otto.Alpha16Encoder;
import org.breakwater.ports.schema.otto.Alpha4Encoder;
import org.breakwater.ports.schema.otto.AuctionDecoder;
import org.breakwater.ports.schema.otto.CancelEncoder;
import org.breakwater.ports.schema.otto.HandlingEncoder;
import org.breakwater.ports.schema.otto.KillEncoder;
import org.breakwater.ports.schema.otto.LegEncoder;
import org.breakwater.ports.schema.otto.ReplaceEncoder;
import org.breakwater.ports.schema.otto.ShortOrderEncoder;
import org.breakwater.ports.schema.otto.StrategyAddedDecoder;
import org.breakwater.ports.soup.SoupConnection;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.Schema;
import org.breakwater.ports.wire.WireValues;

/** A small OTTO client, for demonstrations and benchmarks. */
public final class OttoClient implements AutoCloseable {
    /** A Flash that has begun. The side is the exposed order's, and the price is as OTTO has it. */
    public record Flash(int auction, int instrument, Side side, long price, int qty) {}

    private final String firm;
    private final SoupConnection connection;
    private final MessageWriter out = new MessageWriter(Schema.OTTO);

    /** The listener is given each message, on another thread. */
    public OttoClient(InetSocketAddress address, String port, String password, String firm, Consumer<byte[]> listener)
            throws IOException {
        this.firm = firm;
        this.connection = new SoupConnection(address, port, password, Duration.ofSeconds(15), listener);
    }

    public static Optional<Flash> flashIn(byte[] message) {
        AuctionDecoder notice = new AuctionDecoder().wrap(new UnsafeBuffer(message), 0, message.length, 0);
        return message[0] == 'n' && notice.auctionEvent() == 'S' && notice.auctionType() == 'F'
                ? Optional.of(new Flash(
                        (int) notice.auctionId(),
                        (int) notice.instrumentId(),
                        notice.side() == 'B' ? Side.BUY : Side.SELL,
                        notice.price(),
                        (int) notice.quantity()))
                : Optional.empty();
    }

    public static OptionalInt strategyIn(byte[] message) {
        StrategyAddedDecoder added = new StrategyAddedDecoder().wrap(new UnsafeBuffer(message), 0, message.length, 0);
        return message[0] == 'd' ? OptionalInt.of((int) added.instrumentId()) : OptionalInt.empty();
    }

    /** A customer's limit order. */
    public synchronized void order(String id, int instrument, Side side, int qty, long price, TimeInForce tif)
            throws IOException {
        shortOrder(id, instrument, side, qty, OttoCodes.ofPrice(price)).tif(OttoCodes.of(tif));
        connection.send(out.toByteArray());
    }

    /**
     * Asks for the id of the strategy that buys one of each of these, which {@link #strategyIn} finds in the answer.
     */
    public synchronized void addStrategy(String id, String product, List<Integer> instruments) throws IOException {
        AddStrategyEncoder add = out.begin(new AddStrategyEncoder()).numLegs((short) instruments.size());
        sign(add.firmId(), add.clOrdId(), id);
        Alpha.put(add.underlying(), product);
        instruments.forEach(instrument -> out.add(new LegEncoder())
                .legType((short) 'O')
                .legInstrumentId(instrument)
                .legSide((short) 'B')
                .legRatio(1));
        connection.send(out.toByteArray());
    }

    /** Of a day limit order. */
    public synchronized void replace(String id, String newId, int qty, long price) throws IOException {
        ReplaceEncoder replace = out.begin(new ReplaceEncoder())
                .quantity(qty)
                .orderType((byte) 'L')
                .price(OttoCodes.ofPrice(price))
                .tif((byte) 'D')
                .priceProtection((byte) 'L');
        sign(replace.firmId(), replace.clOrdId(), newId);
        Alpha.put(replace.origClOrdId(), id);
        Alpha.put(replace.custAcct(), "");
        connection.send(out.toByteArray());
    }

    public synchronized void cancel(String id) throws IOException {
        CancelEncoder cancel = out.begin(new CancelEncoder());
        sign(cancel.firmId(), cancel.clOrdId(), id);
        connection.send(out.toByteArray());
    }

    /** Pulls the Kill Switch on its own firm. */
    public synchronized void kill(String id) throws IOException {
        KillEncoder kill = out.begin(new KillEncoder()).killAction((byte) 'A');
        sign(kill.firmId(), kill.clOrdId(), id);
        Alpha.put(kill.targetFirmId(), firm);
        connection.send(out.toByteArray());
    }

    /** At the Flash's own price. */
    public synchronized void respond(String id, Flash flash, int qty) throws IOException {
        shortOrder(id, flash.instrument(), flash.side().opposite(), qty, flash.price())
                .auctionType((byte) 'F')
                .auctionId(flash.auction());
        connection.send(out.toByteArray());
    }

    @Override
    public void close() throws IOException {
        connection.close();
    }

    private HandlingEncoder shortOrder(String id, int instrument, Side side, int qty, long price) {
        ShortOrderEncoder order = out.begin(new ShortOrderEncoder())
                .instrumentId(instrument)
                .quantity(qty)
                .priceProtection((byte) 'L')
                .positionEffectMask(1);
        sign(order.firmId(), order.clOrdId(), id);
        order.pricing()
                .aloInst((byte) 'N')
                .iso((byte) 'N')
                .side(WireValues.of(side))
                .orderType((byte) 'L')
                .price(price);
        return order.handling().tif((byte) 'D').capacity((byte) 'C').auctionType((byte) 'N');
    }

    private void sign(Alpha4Encoder firmId, Alpha16Encoder clOrdId, String id) {
        Alpha.put(firmId, firm);
        Alpha.put(clOrdId, id);
    }
}
