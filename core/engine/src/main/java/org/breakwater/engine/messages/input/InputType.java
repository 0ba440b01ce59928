package org.breakwater.engine.messages.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.breakwater.engine.messages.MessageType;

/** Every kind of input. A code or a label that has been released is never changed or reused. */
public enum InputType implements MessageType {
    RESTART(1, "restart", Restart::new),
    TICK(2, "tick", Tick::new),
    SNAPSHOT(3, "snapshot", TakeSnapshot::new),
    END_DAY(4, "endDay", EndDay::new),
    ROLL(5, "roll", Roll::new),
    DISK_SPACE(6, "diskSpace", DiskSpace::new),
    SET_ZONE(7, "setZone", SetZone::new),
    RELOAD(8, "reload", Reload::new),
    LOGIN(10, "login", Login::new),
    HEARTBEAT(11, "heartbeat", Heartbeat::new),
    LOGOUT(12, "logout", Logout::new),
    DROP(13, "drop", Drop::new),
    REFUSAL(14, "refusal", Refusal::new),
    FIX_SENT(15, "fixSent", FixSent::new),
    SET_TIMEOUT(16, "setTimeout", SetTimeout::new),
    SUBSCRIBE(17, "subscribe", Subscribe::new),
    ORDER_STATUS(18, "orderStatus", OrderStatus::new),
    ORDER(20, "order", NewOrder::new),
    CANCEL(21, "cancel", CancelOrder::new),
    REPLACE(22, "replace", ReplaceOrder::new),
    QUOTE(23, "quote", NewQuote::new),
    RESPONSE(24, "response", Response::new),
    MASS_CANCEL(25, "massCancel", MassCancel::new),
    QUOTE_BLOCK(26, "quoteBlock", QuoteBlock::new),
    PURGE_QUOTES(27, "purgeQuotes", PurgeQuotes::new),
    RESUME_QUOTING(28, "resumeQuoting", ResumeQuoting::new),
    OPENING_SWEEP(29, "openingSweep", OpeningSweep::new),
    PIM(30, "pim", Cross::pim),
    FACILITATION(31, "facilitation", Cross::facilitation),
    SOLICITATION(32, "solicitation", Cross::solicitation),
    CUSTOMER_CROSS(33, "customerCross", Cross::customerCross),
    QCC(34, "qcc", Cross::qcc),
    SET_QUOTE_LIMIT(35, "setQuoteLimit", SetQuoteLimit::new),
    COMPLEX_ORDER(36, "complexOrder", NewComplexOrder::new),
    ADD_STRATEGY(37, "addStrategy", AddStrategy::new),
    AWAY_QUOTE(40, "awayQuote", AwayQuote::new),
    ROUTE_RESULT(41, "routeResult", RouteResult::new),
    AWAY_MARKET_DOWN(42, "awayMarketDown", AwayMarketDown::new),
    KILL(50, "kill", Kill::new),
    CONSOLE_KILL(51, "consoleKill", ConsoleKill::new),
    REENTRY(52, "reentry", Reentry::new),
    SET_PHASE(60, "setPhase", SetPhase::new),
    HALT(61, "halt", Halt::begin),
    REOPEN(62, "reopen", Halt::end),
    BUST(70, "bust", Ruling::bust),
    ADJUST(71, "adjust", Ruling::adjust),
    DEFINE_VENUE(100, "defineVenue", DefineVenue::new),
    DEFINE_MARKET(101, "defineMarket", DefineMarket::new),
    DEFINE_CROSS_MARKET(102, "defineCrossMarket", DefineCrossMarket::new),
    DEFINE_CLASS(103, "defineClass", DefineClass::new),
    DEFINE_SERIES(104, "defineSeries", DefineSeries::new),
    DEFINE_CLEARING_MEMBER(105, "defineClearingMember", DefineClearingMember::new),
    DEFINE_MEMBER(106, "defineMember", DefineMember::new),
    DEFINE_IDENTIFIER(107, "defineIdentifier", DefineIdentifier::new),
    DEFINE_GROUP(108, "defineGroup", DefineGroup::new),
    DEFINE_PORT(109, "definePort", DefinePort::new),
    WITHDRAW(110, "withdraw", Withdraw::new),
    SET_ELECTION(111, "setElection", SetElection::new),
    SET_TRADE_RANGE(112, "setTradeRange", SetTradeRange::new),
    DEFINE_PRIMARY(113, "definePrimary", DefinePrimary::new),
    DEFINE_LIMIT(114, "defineLimit", DefineLimit::new),
    DEFINE_QUOTE_LIMIT(115, "defineQuoteLimit", DefineQuoteLimit::new);

    private final int code;
    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Always a constructor.
    private final Supplier<Input> blank;

    InputType(int code, String label, Supplier<Input> blank) {
        this.code = code;
        this.label = label;
        this.blank = blank;
    }

    /** Whether it can put an order or a quote on a book, or list a strategy. */
    @API(status = INTERNAL)
    public boolean addsInterest() {
        return switch (this) {
            case ORDER,
                    COMPLEX_ORDER,
                    ADD_STRATEGY,
                    REPLACE,
                    QUOTE,
                    QUOTE_BLOCK,
                    RESPONSE,
                    OPENING_SWEEP,
                    PIM,
                    FACILITATION,
                    SOLICITATION,
                    CUSTOMER_CROSS,
                    QCC -> true;
            default -> false;
        };
    }

    /** Definitions have the codes from 100 up. */
    @API(status = INTERNAL)
    public static boolean isDefinition(int code) {
        return code >= DEFINE_VENUE.code;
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
    public Input newMessage() {
        return blank.get();
    }
}
