package org.breakwater.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.breakwater.console.access.User;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.Reload;
import org.breakwater.engine.messages.saved.SavedReload;
import org.breakwater.engine.messages.saved.SavedType;
import org.breakwater.journal.DamageException;
import org.breakwater.journal.Day;
import org.breakwater.journal.LogReader;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The roster as another process sees it: the exchange file's users as they are now, and what the journal has revoked.
 */
public final class WatchedRoster implements Supplier<Roster> {
    private static final Logger LOG = LoggerFactory.getLogger(WatchedRoster.class);

    private final Path config;
    private final Supplier<List<Day>> days;
    private final Decoder decoder = new Decoder();
    private byte[] lastRead = {};
    private Map<String, User> users = Map.of();
    private Set<String> revoked = Set.of();
    private String day = "";
    private long next;

    public WatchedRoster(Path config, Supplier<List<Day>> days) {
        this.config = config;
        this.days = days;
    }

    @Override
    public synchronized Roster get() {
        readUsers();
        days.get().stream().reduce((earlier, later) -> later).ifPresent(this::readRevoked);
        return new Roster(users, revoked);
    }

    /** A file that is wrong changes nothing, as on the exchange. */
    private void readUsers() {
        try {
            byte[] bytes = Files.readAllBytes(config);
            if (!Arrays.equals(bytes, lastRead)) {
                lastRead = bytes;
                users = Users.in(ExchangeFile.read(config));
            }
        } catch (IOException | InputException e) {
            LOG.warn("The users stay as they were: {}", e.getMessage());
        }
    }

    private void readRevoked(Day latest) {
        try {
            if (!latest.name().equals(day)) {
                next = latest.snapshotBy(Long.MAX_VALUE) + 1;
                day = latest.name();
                latest.snapshots().read(next - 1, this::readSnapshot);
            }
            try (LogReader input = latest.inputs().readFrom(next)) {
                for (; input.next(); next++) {
                    if (decoder.wrap(input.bytes(), input.offset(), input.length())
                                    .nextType()
                            == InputType.RELOAD.code()) {
                        revoked = Roster.ofTexts(((Reload) decoder.nextInput()).users)
                                .revoked();
                    }
                }
            }
        } catch (DamageException e) {
            // A damaged day is one that an operator needs to review, and its pages name the damage.
        }
    }

    private int readSnapshot(byte[] bytes, int length) {
        int whole = Decoder.wholeFramesIn(bytes, length);
        for (decoder.wrap(bytes, 0, whole); decoder.hasNext(); ) {
            if (decoder.nextType() == SavedType.RELOAD.code()) {
                revoked = Roster.ofTexts(((SavedReload) decoder.nextSaved()).users)
                        .revoked();
            } else {
                decoder.skip();
            }
        }
        return whole;
    }
}
