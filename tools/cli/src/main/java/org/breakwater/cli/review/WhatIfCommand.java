package org.breakwater.cli.review;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.breakwater.replay.whatif.Changes;
import org.breakwater.replay.whatif.WhatIf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "what-if",
        description =
                "Replay a day's inputs under other settings or rules, and show what changes. Nobody's reactions are simulated.",
        footer = "%nExample:%n  breakwater what-if my-exchange/data --trade-range ISE:non-penny=0.25 --timeout MSQF=5s")
public final class WhatIfCommand implements Callable<Integer> {
    @Mixin
    Journals journals = new Journals();

    @Option(
            names = "--trade-range",
            paramLabel = "[VENUE:][CATEGORY=]AMOUNT",
            description = "Such as 0.25, penny=0.10 or ISE:non-penny=none.")
    List<String> ranges = new ArrayList<>();

    @Option(names = "--flash", paramLabel = "[VENUE=]DURATION", description = "How long a Flash lasts.")
    List<String> flashes = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "PORT=DURATION",
            description = "The timeout that each of the port's logins asks for.")
    List<String> timeouts = new ArrayList<>();

    @Option(
            names = "--election",
            paramLabel = "PORT=true|false",
            description = "Whether the port's orders are cancelled when it is lost.")
    List<String> elections = new ArrayList<>();

    @Option(
            names = "--price-levels",
            paramLabel = "[CLASS=]N",
            description = "How many prices a complex order may trade at on one leg.")
    List<String> levels = new ArrayList<>();

    @Option(
            names = "--rules",
            paramLabel = "N",
            description = "The version of the rules, to see what an upgrade would have changed.")
    @Nullable
    Integer rules;

    @Override
    public Integer call() {
        Changes changes = new Changes(
                ranges,
                flashes,
                timeouts,
                elections,
                levels,
                rules == null ? OptionalInt.empty() : OptionalInt.of(rules));
        journals.review(day -> System.out.println(day.name() + (day.since() == 0 ? "" : ", after input " + day.since())
                + "\n" + String.join("\n", WhatIf.run(day, changes))));
        return journals.conclude();
    }
}
