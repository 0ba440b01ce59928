package org.breakwater.ports.feeds;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Service;
import org.jspecify.annotations.Nullable;

/** Serves one feed's snapshots over SoupBinTCP. Like the feed itself it is for anyone, so it checks no password. */
public final class GlimpseService implements Service {
    /** Each has a file as large as the snapshot until it has read it all. */
    private static final int MOST_AT_ONCE = 8;

    private final Gateway gateway;
    private final Path folder;
    private final Glimpses glimpses;
    private final Function<FileChannel, @Nullable Glimpse> begin;
    private final List<GlimpseClient> clients = new ArrayList<>();
    private final List<Glimpse> underWay = new ArrayList<>();

    /** The function is for the engine's thread, and gives null if the venue is not listed. */
    GlimpseService(Gateway gateway, Path folder, Glimpses glimpses, Function<FileChannel, @Nullable Glimpse> begin) {
        this.gateway = gateway;
        this.folder = folder;
        this.glimpses = glimpses;
        this.begin = begin;
    }

    public Connection.Handler accept(Connection connection) {
        GlimpseClient client = new GlimpseClient(this, connection, gateway.reference());
        clients.add(client);
        return client;
    }

    @Override
    public boolean serve() {
        underWay.removeIf(glimpse -> !gateway.exchange().ask(engine -> glimpses.proceed(glimpse)));
        List.copyOf(clients).forEach(GlimpseClient::onDrained);
        return !underWay.isEmpty();
    }

    @Override
    public void poll(long nanoTime) {
        List.copyOf(clients).forEach(client -> client.poll(nanoTime));
    }

    String session() {
        return gateway.day();
    }

    Glimpse begin() throws IOException {
        if (clients.stream().filter(GlimpseClient::isReading).count() >= MOST_AT_ONCE) {
            throw new IOException(MOST_AT_ONCE + " snapshots are being sent already");
        }
        FileChannel file = FileChannel.open(
                Files.createTempFile(Files.createDirectories(folder), "glimpse", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
        Optional<Glimpse> glimpse = gateway.exchange().ask(engine -> Optional.ofNullable(begin.apply(file)));
        if (glimpse.isEmpty()) {
            file.close();
            throw new IOException("the venue is not listed");
        }
        underWay.add(glimpse.get());
        return glimpse.get();
    }

    boolean isWhole(Glimpse glimpse) {
        return !underWay.contains(glimpse);
    }

    void forget(GlimpseClient client) {
        clients.remove(client);
    }
}
