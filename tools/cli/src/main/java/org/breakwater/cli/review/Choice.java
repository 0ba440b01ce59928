package org.breakwater.cli.review;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The window and filters that dump, trades, stats, report and extract take. */
final class Choice {
    @Option(
            names = "--from",
            paramLabel = "TIME|SEQ",
            description =
                    "Such as 10:31, 10:31:05.250, 2030-01-07, 2030-01-07T15:31:05Z, or an input's number. Times are New York's unless they say.")
    @Nullable
    String from;

    @Option(
            names = "--to",
            paramLabel = "TIME|SEQ",
            description = "Up to and including this: 10:31 takes in that whole minute, and a date that whole day.")
    @Nullable
    String to;

    @Option(names = "--member", paramLabel = "NAME", description = "Only inputs that concern this member.")
    @Nullable
    String member;

    @Option(
            names = "--identifier",
            paramLabel = "NAME",
            description = "Only those that concern this mnemonic or badge.")
    @Nullable
    String identifier;

    @Option(names = "--port", paramLabel = "NAME", description = "Only those that concern this port.")
    @Nullable
    String port;

    @Option(
            names = "--series",
            paramLabel = "SERIES",
            description = "Only those that concern this series: an OSI symbol, or such as 'SPY 17 Jan 30 658 C'.")
    @Nullable
    String series;

    @Option(
            names = "--order",
            paramLabel = "ID",
            description = "Only those that concern this order, across its replaces.")
    @Nullable
    String order;

    @Option(
            names = "--kind",
            split = ",",
            paramLabel = "KIND",
            description = "Only inputs of this kind, or with such an event: traded, kill, loggedOff...")
    Set<String> kinds = new HashSet<>();

    Window window(Day day) {
        return Window.of(day, from, to);
    }

    /** Complains of an end that cannot be read, before anything has been printed. */
    void check() {
        Stream.of(from, to).filter(Objects::nonNull).forEach(Window::check);
    }

    Filters filters() {
        Map<NameKind, String> names = new EnumMap<>(NameKind.class);
        Optional.ofNullable(member).ifPresent(name -> names.put(NameKind.MEMBER, name));
        Optional.ofNullable(identifier).ifPresent(name -> names.put(NameKind.IDENTIFIER, name));
        Optional.ofNullable(port).ifPresent(name -> names.put(NameKind.PORT, name));
        Optional.ofNullable(series).ifPresent(name -> names.put(NameKind.SERIES, name));
        return new Filters(names, Optional.ofNullable(order), kinds);
    }

    /** Says why nothing was found: a name that the day never had, or else what the day does hold. */
    InputException nothingIn(Day day) {
        Journals.requireKnown(day, filters());
        return new InputException((order == null ? "nothing" : "no order " + order + ", or nothing of it,")
                + " is in that window and passes those filters; " + Window.extentOf(day));
    }

    /** Names what is missing from the window, and returns the exit status. */
    int conclude(Journals journals, boolean found) {
        return journals.conclude(from, to, found, () -> nothingIn(journals.lastDay()));
    }
}
