package org.breakwater.server;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.console.access.Role;
import org.breakwater.console.access.User;
import org.breakwater.credentials.Credential;
import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.input.Reload;
import org.jspecify.annotations.Nullable;

/**
 * The console's users, and the passwords and tokens whose owners have gone. It is journaled in a {@link Reload}, so it
 * outlasts a restart and holds on every node, even if the passwords file cannot be written.
 *
 * @param revoked the {@linkplain Credential#fingerprint fingerprints} of those passwords and tokens
 */
public record Roster(Map<String, User> users, Set<String> revoked) {
    /** No user's name begins so. */
    private static final String REVOKED = "-";

    /** Beyond so many, those that have left this node's passwords file are forgotten. */
    private static final int MOST_REVOKED = 500;

    /** For a command that reads no journal. */
    public static Roster of(Map<String, User> users) {
        return new Roster(users, Set.of());
    }

    /** As the journal has it. */
    static Roster in(Engine engine) {
        return ofTexts(engine.lastReload().map(reload -> reload.users).orElse(List.of()));
    }

    static Roster ofTexts(List<String> texts) {
        Map<String, User> users = new LinkedHashMap<>();
        Set<String> revoked = new LinkedHashSet<>();
        for (String text : texts) {
            if (text.startsWith(REVOKED)) {
                revoked.add(text.substring(REVOKED.length()));
            } else {
                String[] words = text.split(" ", 2);
                users.put(words[0], User.of(words[0], words[1]));
            }
        }
        return new Roster(users, revoked);
    }

    List<String> asTexts() {
        return Stream.concat(
                        users.values().stream().map(user -> user.name() + " " + user.holder()),
                        revoked.stream().map(fingerprint -> REVOKED + fingerprint))
                .toList();
    }

    /** The input that journals it. */
    Reload reloadBy(String operator) {
        Reload reload = new Reload();
        reload.operator = operator;
        reload.users = asTexts();
        return reload;
    }

    Roster revoking(List<String> fingerprints) {
        Set<String> all = new LinkedHashSet<>(revoked);
        all.addAll(fingerprints);
        return new Roster(users, all);
    }

    public boolean admits(Credential line) {
        User user = users.get(line.name());
        return !revoked.contains(line.fingerprint())
                && (line.holder().isEmpty() || (user != null && passesTo(user, line, line.holder())));
    }

    /**
     * The roster once the users are these.
     *
     * @param isPortGone whether a name has been a port's, and is no longer
     */
    Roster next(Map<String, User> nextUsers, Predicate<String> isPortGone, List<Credential> lines) {
        Set<String> ended = new LinkedHashSet<>(revoked);
        if (ended.size() > MOST_REVOKED) {
            ended.retainAll(lines.stream().map(Credential::fingerprint).collect(Collectors.toSet()));
        }
        lines.stream()
                .filter(line -> (line.holder().isEmpty() && isPortGone.test(line.name()))
                        || ends(line, users.get(line.name()), nextUsers.get(line.name())))
                .forEach(line -> ended.add(line.fingerprint()));
        return new Roster(nextUsers, ended);
    }

    private boolean ends(Credential line, @Nullable User was, @Nullable User next) {
        if (next == null) {
            return was != null;
        }
        if (was == null) {
            // Release 2 named no holder, so such a line was made for an earlier user of the name.
            return line.holder().isEmpty() && !users.isEmpty();
        }
        return !was.equals(next) && !passesTo(next, line, line.holder().isEmpty() ? was.holder() : line.holder());
    }

    /** A token is for one role at one firm. A password outlasts a change of role, but not a move to another firm. */
    private static boolean passesTo(User user, Credential line, String holder) {
        return holder.equals(user.holder())
                || (!line.isToken()
                        && (user.role() == Role.OPERATOR
                                || holder.equals(Role.OPERATOR.label())
                                || holder.endsWith(" " + user.firm())));
    }
}
