package org.breakwater.ports.feeds;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;
import org.breakwater.engine.messages.Times;
import org.breakwater.journal.streams.Cursor;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.QuietLog;
import org.breakwater.ports.gateway.Service;
import org.breakwater.ports.schema.feeds.MoldHeaderEncoder;
import org.breakwater.ports.wire.MalformedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One numbered stream of market data, and its re-request server. A restart carries the numbers on. */
public final class MoldFeed implements Service {
    private static final Logger LOG = LoggerFactory.getLogger(MoldFeed.class);
    private static final long HEARTBEAT_NANOS = Times.SECOND / 2;
    /** For so long after its last message it goes on answering, so that a subscriber can fill a last gap. */
    private static final long LINGER_AT_MIDNIGHT_NANOS = 2 * Times.SECOND;

    private static final long LINGER_AT_A_STOP_NANOS = Times.SECOND / 4;
    private static final int REQUESTS_PER_TURN = 64;
    private static final int PACKETS_PER_TURN = 256;
    private static final int SEQUENCE_AT = MoldHeaderEncoder.sequenceEncodingOffset();
    private static final int COUNT_AT = MoldHeaderEncoder.countEncodingOffset();

    private final String session;
    private final byte[] head;
    private final List<Destination> destinations;
    private final RequestLimit limit;
    private final QuietLog complaints = new QuietLog(LOG);
    private final DatagramChannel channel;
    private final MessageStream stream;
    private final Cursor live;
    private final Cursor again;
    private final ByteBuffer packet = ByteBuffer.allocate(Mold.MAX_PACKET_BYTES);

    /** How many messages have been published. Those from before this start can only be asked for. */
    private volatile long published;

    private boolean sessionHasEnded;
    private long answersUntil;
    private long lastSent = System.nanoTime() - HEARTBEAT_NANOS;

    MoldFeed(Gateway gateway, FeedSettings settings, MessageStream stream, long published) throws IOException {
        this.stream = stream;

        session = gateway.session();
        head = new Mold.Header(session, 0, 0).bytes();
        destinations = settings.to().stream()
                .map(address -> new Destination(settings.venue() + "." + settings.kind(), address))
                .toList();
        limit = new RequestLimit(settings.to(), System.nanoTime());
        live = stream.newCursor();
        again = stream.newCursor();
        this.published = published;
        channel = Mold.open(settings.requests());
        gateway.watch(channel, this::answerRequests);
        channel.bind(settings.requests());
        if (settings.via().isPresent()) {
            channel.setOption(
                    StandardSocketOptions.IP_MULTICAST_IF, settings.via().get());
        }
    }

    /** The messages that have yet to go out. Any thread may ask. */
    public long lag() {
        return Math.max(0, stream.committed() - published);
    }

    /** False while the system refuses its packets for some address. Any thread may ask. */
    public boolean isUp() {
        return destinations.stream().noneMatch(Destination::isFailing);
    }

    public InetSocketAddress address() throws IOException {
        return (InetSocketAddress) channel.getLocalAddress();
    }

    @Override
    public boolean serve() {
        long committed = stream.committed();
        for (int i = 0; i < PACKETS_PER_TURN && published < committed; i++) {
            long first = published;
            int count = fill(live, first, committed - first);
            if (count == 0) {
                return false;
            }
            published = first + count;
            sendToAll();
        }
        return published < committed;
    }

    /**
     * A heartbeat is how a subscriber finds that the last packet was lost, so they go on while the exchange's clock
     * stands.
     */
    @Override
    public void poll(long nanoTime) {
        if (nanoTime - lastSent >= HEARTBEAT_NANOS) {
            heartbeat();
        }
    }

    /** A stop is not the end of the session, which goes on after a restart. */
    @Override
    public void closing(boolean dayHasEnded) {
        while (serve()) {}
        sessionHasEnded = dayHasEnded;
        answersUntil = System.nanoTime() + (dayHasEnded ? LINGER_AT_MIDNIGHT_NANOS : LINGER_AT_A_STOP_NANOS);
        heartbeat();
    }

    @Override
    public boolean hasSaidGoodbye() {
        return System.nanoTime() - answersUntil > 0;
    }

    private void heartbeat() {
        fill(live, published, 0);
        packet.putShort(COUNT_AT, (short) (sessionHasEnded ? Mold.END_OF_SESSION : 0));
        sendToAll();
    }

    /** A request that is malformed, over the limit, or not for something that has been published gets no answer. */
    private void answerRequests() {
        try {
            for (int i = 0; i < REQUESTS_PER_TURN; i++) {
                InetSocketAddress asker = (InetSocketAddress) channel.receive(packet.clear());
                if (asker == null) {
                    return;
                }
                Mold.Header request = Mold.Header.read(packet.array(), packet.position());
                long first = request.sequence() - 1;
                if (packet.position() == Mold.Header.BYTES
                        && request.session().equals(session)
                        && first >= 0
                        && first < published
                        && limit.admits(asker, first, System.nanoTime())) {
                    answer(asker, first, request.count());
                }
            }
        } catch (IOException | MalformedException e) {
            LOG.debug("Ignoring a re-request: {}", e.getMessage());
        }
    }

    /** Returns how many of the messages fitted, and could be read. */
    private int fill(Cursor messages, long first, long wanted) {
        packet.clear().put(head);
        int count = 0;
        while (count < wanted
                && messages.moveTo(first + count)
                && packet.remaining() >= Short.BYTES + messages.length()) {
            packet.putShort((short) messages.length()).put(messages.bytes(), messages.offset(), messages.length());
            count++;
        }
        packet.flip().putLong(SEQUENCE_AT, first + 1).putShort(COUNT_AT, (short) count);
        return count;
    }

    private void sendToAll() {
        lastSent = System.nanoTime();
        for (int i = 0; i < destinations.size(); i++) {
            destinations.get(i).send(channel, packet.rewind(), lastSent);
        }
    }

    private void answer(InetSocketAddress asker, long first, long wanted) {
        int count = fill(again, first, Math.min(wanted, published - first));
        limit.answered(asker, first + count);
        try {
            if (count > 0) {
                channel.send(packet, asker);
            }
        } catch (IOException e) {
            complaints.warn("Could not answer a re-request from " + asker + ": " + e.getMessage());
        }
    }
}
