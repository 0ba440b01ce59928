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
import org.breakwater.journal.PrivateFiles;
import org.breakwater.ports.gateway.Connection;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.Service;
import org.jspecify.annotations.Nullable;

/** Serves one feed's snapshots over SoupBinTCP. Like the feed itself it is for anyone, so it checks no password. */
public final class GlimpseService implements Service {
    /** Each has a file as large as the snapshot until it has read it all. */
    private static final int MOST_AT_ONCE = 8;

    /** Those that have read their snapshots may stay, but not in such numbers as to use up the connections. */
    private static final int MOST_LINGERING = 64;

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
        giveTurns(nanoTime);
        List<GlimpseClient> lingering =
                clients.stream().filter(GlimpseClient::isLingering).toList();
        lingering.stream()
                .limit(Math.max(0, lingering.size() - MOST_LINGERING))
                .forEach(client ->
                        client.dismiss("it has its snapshot, and " + MOST_LINGERING + " later ones have too"));
    }

    /**
     * Begins a snapshot for each client that waits, while there is a free place or one that a slow reader holds. The
     * newest goes first, so that a crowd of idle clients cannot stand before it in the line.
     */
    void giveTurns(long nanoTime) {
        List<GlimpseClient> waiting =
                clients.stream().filter(GlimpseClient::isWaiting).toList();
        for (int i = waiting.size() - 1; i >= 0 && makeRoom(nanoTime); i--) {
            waiting.get(i).begin(nanoTime);
        }
    }

    String session() {
        return gateway.session();
    }

    Glimpse begin() throws IOException {

        FileChannel file = FileChannel.open(
                Files.createTempFile(PrivateFiles.createFolders(folder), "glimpse", ".tmp"),
                READ,
                WRITE,
                DELETE_ON_CLOSE);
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

    private boolean makeRoom(long nanoTime) {
        if (clients.stream().filter(GlimpseClient::isReading).count() < MOST_AT_ONCE) {
            return true;
        }
        Optional<GlimpseClient> slow =
                clients.stream().filter(client -> client.isSlow(nanoTime)).findFirst();
        slow.ifPresent(client -> client.dismiss("it reads its snapshot too slowly, and another client is waiting"));
        return slow.isPresent();
    }
}
