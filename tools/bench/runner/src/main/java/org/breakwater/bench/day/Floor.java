package org.breakwater.bench.day;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;

/**
 * The least that a durable answer can take on this machine: a server that only writes each request to blocks that are
 * already on disk, forces them, and sends the request back.
 */
final class Floor {
    private static final int PAGE_BYTES = 4_096;
    private static final int PAGES = 2_048;

    private Floor() {}

    /** It serves one connection. */
    static InetSocketAddress start(Path path) throws IOException {
        FileChannel file = FileChannel.open(path, CREATE_NEW, WRITE);
        for (int page = 0; page < PAGES; page++) {
            file.write(ByteBuffer.allocate(PAGE_BYTES));
        }
        file.position(0).force(true);
        ServerSocketChannel listener =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        new Thread(() -> Sockets.untilClosed(() -> serve(listener, file)), "floor").start();
        return (InetSocketAddress) listener.getLocalAddress();
    }

    private static void serve(ServerSocketChannel listener, FileChannel file) throws IOException {
        try (listener;
                file;
                SocketChannel client = listener.accept().setOption(StandardSocketOptions.TCP_NODELAY, true)) {
            for (ByteBuffer request = ByteBuffer.allocateDirect(PAGE_BYTES);
                    client.read(request) >= 0;
                    request.clear()) {
                file.write(request.flip());
                file.force(false);
                client.write(request.rewind());
            }
        }
    }
}
