package org.breakwater.ports.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.breakwater.engine.Mutations;
import org.breakwater.engine.messages.Times;
import org.breakwater.ports.LiveExchange;
import org.breakwater.ports.Table;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.LinkSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class MoldFuzzTest {
    private static final List<byte[]> MESSAGES = List.of(
            Table.bytes(63, "0a1=m 11u4=7 15a8=XYZ 23u1=30 24u1=1 25u1=18 26u4=1000000 30a1=C 31a16"),
            Table.bytes(16, "0a1=H 11u4=7 15a1=T"),
            Table.bytes(56, "0a1=Q 11u4=7 15a1 20u4=9000 24u4=5 40u4=11000 44u4=5"));

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void spoiledPacketsOfAnAwayFeedAndOfRequestsToOursHarmNothing(@TempDir Path folder) throws Exception {
        Random random = new Random(Long.getLong("seed", 1));
        InetSocketAddress any = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        try (DatagramSocket away = new DatagramSocket(any);
                ServerSocket awayFix = new ServerSocket(0, 1, any.getAddress())) {
            InetSocketAddress here = (InetSocketAddress) away.getLocalSocketAddress();
            InetSocketAddress feed;
            try (DatagramSocket free = new DatagramSocket(any)) {
                feed = (InetSocketAddress) free.getLocalSocketAddress();
            }
            try (LiveExchange live = new LiveExchange(
                    folder,
                    List.of(new FeedSettings("ISE", "top", List.of(here), any, Optional.empty())),
                    List.of(new LinkSettings(
                            "BATS",
                            feed,
                            here,
                            List.of(),
                            Optional.empty(),
                            (InetSocketAddress) awayFix.getLocalSocketAddress(),
                            "US",
                            "BATS",
                            "secret")))) {
                byte[] request = Table.bytes(20, "0a10=" + live.exchange.day().name() + " 10u8=1 18u2=3");
                for (int i = 0; i < 1_000 * Mutations.ROUNDS; i++) {
                    send(away, Mutations.spoiled(packet(i), random), feed);
                    send(away, Mutations.spoiled(request, random), live.address("ISE.top"));
                    LockSupport.parkNanos(Times.MILLISECOND / 10);
                }

                try (DatagramSocket listener = new DatagramSocket(any)) {
                    listener.setSoTimeout(200);
                    DatagramPacket answer = new DatagramPacket(new byte[2_000], 2_000);
                    for (int attempt = 0; attempt < 100 && answer.getAddress() == null; attempt++) {
                        send(listener, request, live.address("ISE.top"));
                        try {
                            listener.receive(answer);
                        } catch (SocketTimeoutException lost) {
                            // Its socket may still be full of the others.
                        }
                    }
                    assertThat(Arrays.copyOf(answer.getData(), 20)).isEqualTo(request);
                }
                assertThat(live.exchange.stopped()).isNotDone();
            }
        }
    }

    /** Each is a session of its own, so that every one is read from its first message. */
    private static byte[] packet(int session) {
        ByteBuffer packet = ByteBuffer.allocate(1_000).put(Table.bytes(20, "0a10=" + session + " 10u8=1 18u2=3"));
        MESSAGES.forEach(message -> packet.putShort((short) message.length).put(message));
        return Arrays.copyOf(packet.array(), packet.position());
    }

    private static void send(DatagramSocket from, byte[] bytes, InetSocketAddress to) throws IOException {
        from.send(new DatagramPacket(bytes, bytes.length, to));
    }
}
