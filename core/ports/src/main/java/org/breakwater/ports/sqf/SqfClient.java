package org.breakwater.ports.sqf;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.breakwater.ports.soup.SoupConnection;
import org.breakwater.ports.wire.Packet;
import org.breakwater.sequencer.SystemClock;

/** A small SQF client, for demonstrations and benchmarks. */
public final class SqfClient implements AutoCloseable {
    public record Quote(int instrument, long bid, int bidQty, long ask, int askQty) {}

    private final String badge;
    private final SoupConnection connection;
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
    public void quote(List<Quote> quotes) throws IOException {
        Packet head = SqfForms.BLOCK
                .create()
                .set("Badge", badge)
                .set("MessageId", ++messages)
                .set("SentTimestamp", SystemClock.nanos())
                .set("QuoteCount", quotes.size());
        connection.send(head.with(quotes.stream()
                .map(quote -> SqfForms.SHORT_QUOTE
                        .create()
                        .set("InstrumentId", quote.instrument())
                        .set("BidPrice", quote.bid())
                        .set("BidSize", quote.bidQty())
                        .set("AskPrice", quote.ask())
                        .set("AskSize", quote.askQty())
                        .set("ReentryIndicator", 'N'))
                .toList()));
    }

    /** Asks to quote in a class again, after a limit has taken it out. */
    public void resume(String underlying) throws IOException {
        connection.send(SqfForms.REENTRY
                .create()
                .set("Badge", badge)
                .set("MessageId", ++messages)
                .set("Underlying", underlying)
                .set("InstrumentType", 'O')
                .bytes());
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
