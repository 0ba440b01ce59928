package org.breakwater.engine.messages.saved;

import java.util.function.Supplier;
import org.breakwater.engine.messages.MessageType;

/** Every kind of state. A code or a label that has been released is never changed or reused. */
public enum SavedType implements MessageType {
    DEFINITIONS(1, "definitions", SavedDefinitions::new),
    CLOCK(2, "clock", SavedClock::new),
    NUMBERS(3, "numbers", SavedNumbers::new),
    SESSION(4, "session", SavedSession::new),
    USED_IDS(5, "usedIds", SavedIds::new),
    ORDER(6, "order", SavedOrder::new),
    BLOCK(7, "block", SavedBlock::new),
    AWAY_QUOTE(8, "awayQuote", SavedAwayQuote::new),
    AUCTION(9, "auction", SavedAuction::new),
    RESPONSE(10, "response", SavedResponse::new),
    ROUTE(11, "route", SavedRoute::new),
    HOURS(12, "hours", SavedHours::new),
    HALT(13, "halt", SavedHalt::new),
    BOOK(14, "book", SavedBook::new),
    OPENING(15, "opening", SavedOpening::new),
    COUNT(16, "count", SavedCount::new),
    QUOTE_RISK(17, "quoteRisk", SavedQuoteRisk::new),
    EXECUTION(18, "execution", SavedExecution::new),
    ZONE(19, "zone", SavedZone::new),
    RELOAD(20, "reload", SavedReload::new),
    STRATEGY(21, "strategy", SavedStrategy::new),
    COMPLEX_ORDER(22, "complexOrder", SavedComplexOrder::new),
    RULING(23, "ruling", SavedRuling::new),
    DEBT(24, "debt", SavedDebt::new),
    JOB(25, "job", SavedJob::new),
    REMOVAL(26, "removal", SavedRemoval::new),
    PURGE(27, "purge", SavedPurge::new),
    MOVE(28, "move", SavedMove::new),
    WITHDRAWAL(29, "withdrawal", SavedWithdrawal::new),
    SERIES(30, "series", SavedSeries::new),
    QUOTES(31, "quotes", SavedQuotes::new),
    LOST_QUOTES(32, "lostQuotes", SavedLostQuotes::new);

    private final int code;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Always a constructor.
    private final Supplier<Saved> blank;

    SavedType(int code, String label, Supplier<Saved> blank) {
        this.code = code;
        this.label = label;
        this.blank = blank;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Saved newMessage() {
        return blank.get();
    }
}
