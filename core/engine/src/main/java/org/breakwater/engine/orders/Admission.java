package org.breakwater.engine.orders;

import java.util.Objects;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.book.Instruction;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.Stops;
import org.breakwater.engine.matching.Matching;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.protections.TradeRange;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.risk.MarketWideLimits;
import org.breakwater.engine.risk.PriceProtection;
import org.jspecify.annotations.Nullable;

/**
 * What all size goes through as it arrives, by whatever way: it gets its trade range, its owner is told, and it is
 * checked against the market as that now stands. A new {@link Arrival} does not compile until each step has said what
 * it does.
 */
public record Admission(Matching matching, MarketWideLimits limits, Reports reports) {
    /** False if it has been cancelled. */
    boolean admit(Order order, Arrival arrival) {
        receive(order, arrival);
        CancelReason refusal = lapsed(order, arrival);
        if (refusal == null && !isPricedFairly(order, arrival)) {
            refusal = CancelReason.PRICE_PROTECTION;
        }
        if (refusal != null) {
            matching.cancelIncoming(order, refusal);
        }
        return refusal == null;
    }

    /**
     * For size that has waited in line, and so meets another market than it came to. False if it has been cancelled.
     */
    boolean readmit(Order order) {
        Book book = order.book();
        CancelReason refusal = null;
        if (book.isTrading() && order.tif() == TimeInForce.OPG) {
            refusal = CancelReason.OPENING;
        } else if (!order.isQuote()
                && order.stop() == Price.NONE
                && !PriceProtection.allows(book, order.side(), order.price())) {
            refusal = CancelReason.PRICE_PROTECTION;
        }
        TradeRange.onReceipt(order);
        if (refusal != null) {
            matching.cancelIncoming(order, refusal);
        }
        return refusal == null;
    }

    private void receive(Order order, Arrival arrival) {
        long stop = order.stop();
        if (arrival == Arrival.STOP) {
            Stops.remove(order);
            order.trigger();
        }
        // Returned size keeps the range that it left with (R6).
        if (arrival != Arrival.RETURN) {
            TradeRange.onReceipt(order);
        }
        switch (arrival) {
            case ORDER -> {
                reports.accepted(order);
                limits.onOrder(order);
            }
            case REPLACE -> reports.replaced(order, false);
            case STOP -> reports.triggered(order, stop);
            case QUOTE, LEFTOVER, RETURN -> {}
        }
    }

    /**
     * Size that comes a second time has lost whatever was given for the first. Returns why none of it may go on, or
     * null.
     */
    private static @Nullable CancelReason lapsed(Order order, Arrival arrival) {
        boolean again =
                switch (arrival) {
                    case LEFTOVER, RETURN -> true;
                    case ORDER, REPLACE, QUOTE, STOP -> false;
                };
        if (!again) {
            return null;
        }
        if (order.cancelOnReturn() != null || order.isSweep()) {
            return Objects.requireNonNullElse(order.cancelOnReturn(), CancelReason.IOC);
        }
        if (!order.book().venue.follows(RuleChange.INSTRUCTIONS_LAPSE)) {
            return null;
        }
        order.instruct(Instruction.INTERMARKET_SWEEP, false);
        return order.tif() == TimeInForce.OPG ? CancelReason.OPENING : null;
    }

    private static boolean isPricedFairly(Order order, Arrival arrival) {
        Book book = order.book();
        boolean unchecked = order.stop() != Price.NONE || !book.venue.follows(RuleChange.EVERY_ARRIVAL_IS_CHECKED);
        boolean atMarket = order.price() == Price.NONE;
        return switch (arrival) {
            // A new order that fails is rejected before it gets here. A quote has only its range.
            case ORDER, QUOTE -> true;
            case STOP -> PriceProtection.allows(book, order.side(), order.price());
            // Its price was accepted in another market, so what counts is how far its range lets it go in this one.
            case REPLACE, LEFTOVER ->
                unchecked || PriceProtection.allows(book, order.side(), atMarket ? Price.NONE : order.cap());
            // It has taken away quotes itself, so the spread is no guide.
            case RETURN -> unchecked || !(atMarket && book.isTrading() && book.isInLimitState());
        };
    }
}
