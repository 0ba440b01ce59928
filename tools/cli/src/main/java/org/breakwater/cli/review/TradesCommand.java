package org.breakwater.cli.review;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.cli.terminal.StandardOutput;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.tables.Table;
import org.breakwater.replay.tables.TableFormat;
import org.breakwater.replay.tables.Trades;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "trades",
        description =
                "Print a row for each trade and each fill at an away market, with any bust or adjustment of it. A filter by member, identifier, port or order gives only the trades that it was a party to.",
        footer = "%nExample:%n  breakwater trades my-exchange/data --member ALPHA --format csv")
public final class TradesCommand implements Callable<Integer> {
    @Mixin
    Journals journals = new Journals();

    @Mixin
    Choice choice = new Choice();

    @Option(
            names = "--format",
            paramLabel = "table|csv|jsonl",
            description = "A table, the default, or comma-separated values, or a JSON object to a line.")
    TableFormat format = TableFormat.TABLE;

    private boolean found;

    @Override
    public Integer call() throws IOException {
        Filters filters = choice.filters();
        List<Day> days = journals.days();
        choice.check();
        boolean whole = StandardOutput.print(out -> {
            try (Table table = format.ofTrades(out)) {
                for (Day each : days) {
                    journals.review(
                            each,
                            day -> Trades.forEach(choice.window(day), filters, trade -> {
                                found = true;
                                table.add(trade.row());
                            }));
                }
            }
        });
        if (whole && !found) {
            // That a member had no trades is an answer. That there is no such member is a mistake.
            Journals.requireKnown(journals.lastDay(), filters);
        }
        return whole ? choice.conclude(journals, true) : ExitStatus.FINE;
    }
}
