package org.breakwater.review;

import io.javalin.http.BadRequestResponse;
import io.javalin.http.TooManyRequestsResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.breakwater.console.api.TradeLists;
import org.breakwater.console.web.Download;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.tables.Table;
import org.breakwater.replay.tables.TableFormat;
import org.breakwater.replay.tables.Trades;
import org.breakwater.sequencer.Exchange;

/** The console's download of trades. Reading a day takes a core for seconds, so it is done for one user at a time. */
public final class TodaysTrades implements TradeLists {
    private final Semaphore turn = new Semaphore(1);

    @Override
    public Download of(Exchange exchange, String member, String formatName) {
        if (!List.of("", "csv", "jsonl").contains(formatName)) {
            throw new BadRequestResponse("'format' is csv or jsonl");
        }
        TableFormat format = formatName.equals("jsonl") ? TableFormat.JSONL : TableFormat.CSV;
        Day day = exchange.day();
        return new Download("trades-" + day.name() + "." + format.extension, format.mediaType, out -> {
            if (!turn.tryAcquire()) {
                throw new TooManyRequestsResponse("another list of trades is being made; try again in a moment");
            }
            try (Table table = format.ofTrades(out)) {
                Filters whose = member.isEmpty()
                        ? Filters.NONE
                        : new Filters(Map.of(NameKind.MEMBER, member), Optional.empty(), Set.of());
                Trades.forEach(
                        Window.of(day, null, null),
                        whose,
                        exchange.reference(),
                        trade -> table.add((member.isEmpty() ? trade : trade.seenBy(member)).row()));
            } finally {
                turn.release();
            }
        });
    }
}
