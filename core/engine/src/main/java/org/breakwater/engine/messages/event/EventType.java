package org.breakwater.engine.messages.event;

import java.util.function.Supplier;
import org.breakwater.engine.messages.MessageType;

/** Every kind of event. A code or a label that has been released is never changed or reused. */
public enum EventType implements MessageType {
    REJECTED(1, "rejected", Rejected::new),
    DONE(2, "done", Done::new),
    LOGGED_IN(10, "loggedIn", LoggedIn::new),
    LOGIN_REJECTED(11, "loginRejected", LoginRejected::new),
    LOGGED_OFF(12, "loggedOff", LoggedOff::new),
    TIMEOUT_SET(13, "timeoutSet", TimeoutSet::new),
    ACCEPTED(20, "accepted", Accepted::new),
    REPLACED(21, "replaced", Replaced::new),
    CANCELLED(22, "cancelled", Cancelled::new),
    TRADED(23, "traded", Traded::new),
    CANCEL_PENDING(24, "cancelPending", CancelPending::new),
    DISPLAYED(25, "displayed", Displayed::new),
    TRIGGERED(26, "triggered", Triggered::new),
    REPRICED(27, "repriced", Repriced::new),
    QUOTED(30, "quoted", Quoted::new),
    QUOTE_REJECTED(31, "quoteRejected", QuoteRejected::new),
    QUOTE_CANCELLED(32, "quoteCancelled", QuoteCancelled::new),
    QUOTES_PURGED(33, "quotesPurged", QuotesPurged::new),
    AUCTION_STARTED(40, "auctionStarted", AuctionStarted::new),
    AUCTION_ENDED(41, "auctionEnded", AuctionEnded::new),
    ROUTED(50, "routed", Routed::new),
    FILLED_AWAY(51, "filledAway", FilledAway::new),
    RETURNED(52, "returned", Returned::new),
    KILLED(60, "killed", Killed::new),
    REENTRY_ENABLED(61, "reentryEnabled", ReentryEnabled::new),
    CLEARING_NOTIFIED(62, "clearingNotified", ClearingNotified::new),
    LIMIT_PASSED(63, "limitPassed", LimitPassed::new),
    PHASE_CHANGED(70, "phaseChanged", PhaseChanged::new),
    IMBALANCE(71, "imbalance", Imbalance::new),
    STRATEGY_LISTED(80, "strategyListed", StrategyListed::new),
    COMPLEX_FILLED(81, "complexFilled", ComplexFilled::new),
    BUSTED(90, "busted", Ruled::busted),
    ADJUSTED(91, "adjusted", Ruled::adjusted);

    private final int code;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Always a constructor.
    private final Supplier<Event> blank;

    EventType(int code, String label, Supplier<Event> blank) {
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
    public Event newMessage() {
        return blank.get();
    }
}
