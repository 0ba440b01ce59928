package org.breakwater.ports.sqf;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.breakwater.ports.schema.sqf.QuoteBlockEncoder;
import org.breakwater.ports.schema.sqf.ReentryEncoder;
import org.breakwater.ports.schema.sqf.ShortQuoteEncoder;
import org.breakwater.ports.soup.SoupConnection;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.Schema;
import org.breakwater.sequencer.SystemClock;

/** A small SQF client, for demonstrations and benchmarks. */
public final class SqfClient implements AutoCloseable {
    public record Quote(int instrument, long bid, int bidQty, long ask, int askQty) {}

    private final String badge;
    private final SoupConnection connection;
    private final MessageWriter out = new MessageWriter(Schema.SQF);
    private long messages;

    /** The listener is given each message, on another thread. */
    public SqfClient(
            InetSocketAddress address,
            String port,
            String password,
            String badge,
            Duration timeout,
            Consumer<byte[]> listener)
            throws IOException {
        this.badge = badge;
        this.connection = new SoupConnection(address, port, password, timeout, listener);
    }

    /** One block. */
    public synchronized void quote(List<Quote> quotes) throws IOException {
        QuoteBlockEncoder head = out.begin(new QuoteBlockEncoder());
        Alpha.put(
                head.messageId(++messages)
                        .sentTimestamp(SystemClock.nanos())
                        .quoteCount(quotes.size())
                        .badge(),
                badge);
        quotes.forEach(quote -> out.add(new ShortQuoteEncoder())
                .sides()
                .instrumentId(quote.instrument())
                .bidPrice((int) quote.bid())
                .bidSize(quote.bidQty())
                .askPrice((int) quote.ask())
                .askSize(quote.askQty())
                .reentryIndicator((byte) 'N'));
        connection.send(out.toByteArray());
    }

    /** Asks to quote in a class again, after a limit has taken it out. */
    public synchronized void resume(String underlying) throws IOException {
        ReentryEncoder reentry =
                out.begin(new ReentryEncoder()).messageId(++messages).instrumentType((byte) 'O');
        Alpha.put(reentry.badge(), badge);
        Alpha.put(reentry.underlying(), underlying);
        connection.send(out.toByteArray());
    }

    public void fallSilent() {
        connection.fallSilent();
    }

    public boolean isConnected() {
        return connection.isConnected();
    }

    @Override
    public void close() throws IOException {
        connection.close();
    }
}
