package org.breakwater.cli.review;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.cli.terminal.Stop;
import org.breakwater.credentials.Passwords;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.review.ReviewServer;
import org.breakwater.server.Addresses;
import org.breakwater.server.RunSettings;
import org.breakwater.server.WatchedRoster;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "review",
        description =
                "Show recorded or live days in a browser: a timeline, the books at any input, explanations, and downloads. It changes no file.",
        footer = "%nExample:%n  breakwater review my-exchange/data")
public final class ReviewCommand implements Callable<Integer> {
    private static final int USUAL_PORT = 8090;

    @Mixin
    Journals journals = new Journals();

    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "Where to listen. By default it is 127.0.0.1:" + USUAL_PORT
                    + ", or any free port if that is taken.")
    @Nullable
    String listen;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description =
                    "Let in only this exchange file's operators, over its console's TLS if it has that. Off loopback it is required.")
    @Nullable
    Path config;

    @Override
    public Integer call() throws IOException {
        journals.days();
        Optional<ReviewServer.Login> login = Optional.ofNullable(config).map(this::loginOf);
        CompletableFuture<Void> signal = Stop.onSignal();
        try (ReviewServer server = start(login)) {
            boolean secure = login.flatMap(ReviewServer.Login::tls).isPresent();
            if (!secure && !server.address().getAddress().isLoopbackAddress()) {
                System.err.println(
                        "breakwater: the console has no TLS, so passwords and pages cross the network in the clear");
            }
            System.out.println("ready " + server.url());
            System.err.println("Open that address in a browser. Ctrl-C stops.");
            signal.join();
        }
        return ExitStatus.FINE;
    }

    private ReviewServer start(Optional<ReviewServer.Login> login) throws IOException {
        try {
            return new ReviewServer(
                    journals::days, addressOf(listen != null ? listen : "" + USUAL_PORT), login, ReviewCommand::offer);
        } catch (IOException taken) {
            if (listen != null) {
                throw taken;
            }
            return new ReviewServer(journals::days, addressOf("0"), login, ReviewCommand::offer);
        }
    }

    private static InetSocketAddress addressOf(String text) {
        try {
            return Addresses.parse(text);
        } catch (IllegalArgumentException e) {
            throw new InputException("--listen: " + e.getMessage());
        }
    }

    private static void offer(String url) {
        System.err.println("That address has been used. Another browser can open " + url);
    }

    private ReviewServer.Login loginOf(Path config) {
        WatchedRoster roster = new WatchedRoster(config, journals::days);
        RunSettings settings = RunSettings.of(ExchangeFile.read(config));
        return new ReviewServer.Login(
                () -> roster.get().users(),
                Passwords.beside(config, line -> roster.get().admits(line)),
                Optional.ofNullable(settings.tls().get(RunSettings.CONSOLE)));
    }
}
