package org.breakwater.engine.day;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.LogoffReason;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.EndDay;
import org.breakwater.engine.messages.input.Roll;
import org.breakwater.engine.orders.UsedIds;
import org.breakwater.engine.risk.QuoteLimits;
import org.breakwater.engine.routing.AwayMarkets;
import org.breakwater.engine.sessions.Sessions;

/** Ends one day's journal and readies the state for the next. GTC orders, blocks, halts and settings all carry over. */
public record Midnight(
        Market market,
        UsedIds usedIds,
        Hours hours,
        Sessions sessions,
        AwayMarkets awayMarkets,
        QuoteLimits quoteLimits,
        Tidying tidying,
        Announcing announcing,
        Reports reports) {
    /** Members hear of what expires before they are logged off. */
    public void endDay(EndDay request) {
        LocalDate next = Times.dateOrNull(request.next);
        if (next == null) {
            reports.rejected(Directory.NONE, RejectReason.BAD_REQUEST, "the next day is not a date");
            return;
        }
        // A crash may have cut short an earlier try.
        sessions.carried.clear();
        hours.endDay(next);
        sessions.logOffAll(port -> true, LogoffReason.DAY_ENDED);
        tidying.begin();
    }

    /** An id is free again, unless its order lives on. */
    public void roll(Roll request) {
        tidying.today(request.next);
        announcing.begin();
        sessions.logOffAll(port -> true, LogoffReason.DAY_ENDED);
        awayMarkets.withdrawAllQuotes();
        quoteLimits.endDay();
        List<Order> carried = new ArrayList<>();
        market.live.forEach(carried::add);
        carried.sort(Comparator.comparingLong(order -> order.number()));
        usedIds.clear();
        carried.forEach(order -> usedIds.claim(order.port(), order.id()));
    }
}
