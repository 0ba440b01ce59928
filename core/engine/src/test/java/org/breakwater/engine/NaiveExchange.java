package org.breakwater.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.NewQuote;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;

/**
 * The matching rules in the plainest way: one list, searched and sorted at every step. It shares no logic with the
 * engine.
 */
final class NaiveExchange {
    private static final class Interest {
        Port port;
        String id;
        boolean quote;
        String badge = "";
        int series;
        boolean buy;
        boolean customer;
        TimeInForce tif = TimeInForce.DAY;
        long price;
        int total;
        int open;
    }

    private final ReferenceData reference;
    /** Oldest first. */
    private final List<Interest> resting = new ArrayList<>();

    private final Set<String> usedIds = new HashSet<>();
    private final List<String> events = new ArrayList<>();

    NaiveExchange(ReferenceData reference) {
        this.reference = reference;
    }

    List<String> apply(PortInput input) {
        events.clear();
        Port port = reference.ports.get(input.port);
        if (input instanceof NewOrder order) {
            enter(port, order);
        } else if (input instanceof NewQuote quote) {
            quote(port, quote);
        } else {
            resting.stream()
                    .filter(each -> !each.quote
                            && each.port.equals(port)
                            && each.id.equals(input.id().toString()))
                    .findFirst()
                    .ifPresentOrElse(order -> amend(order, input), () -> events.add("rejected"));
        }
        return events;
    }

    List<String> book(Venue venue, int series, boolean buy) {
        return resting.stream()
                .filter(each -> each.port.venue().equals(venue) && each.series == series && each.buy == buy)
                .sorted(Comparator.comparingLong(each -> buy ? -each.price : each.price))
                .map(each -> each.id + " " + each.open + "@" + each.price)
                .toList();
    }

    private void enter(Port port, NewOrder request) {
        if (!valid(port, request.series, request.qty, request.price)
                || tooFar(port, request.series, request.side == Side.BUY, request.price)
                || !usedIds.add(port + " " + request.id)) {
            events.add("rejected");
            return;
        }
        Interest order = interest(
                port, request.id.toString(), request.series, request.side == Side.BUY, request.price, request.qty);
        order.badge = reference.identifiers.get(request.identifier).isBadge()
                ? reference.identifiers.get(request.identifier).name()
                : "";
        order.customer = request.capacity == Capacity.CUSTOMER;
        order.tif = request.tif;
        events.add("accepted");
        match(order);
    }

    private void amend(Interest order, PortInput input) {
        if (!(input instanceof ReplaceOrder request)) {
            cancel(order);
        } else if (!valid(order.port, order.series, request.qty, request.price)
                || (request.price != order.price && tooFar(order.port, order.series, order.buy, request.price))) {
            events.add("rejected");
            if (order.port.protocol() == Protocol.OTTO) {
                cancel(order);
            }
        } else if (!usedIds.add(order.port + " " + request.newId)) {
            events.add("rejected");
        } else if (request.qty <= order.total - order.open) {
            cancel(order);
        } else {
            TimeInForce tif = request.tif == null ? order.tif : request.tif;
            boolean tifAllows =
                    tif == order.tif || (!isNom(order.port) && (tif == TimeInForce.DAY || tif == TimeInForce.GTC));
            boolean keepsPlace = request.price == order.price && request.qty <= order.total && tifAllows;
            order.open += request.qty - order.total;
            order.total = request.qty;
            order.price = request.price;
            order.tif = tif;
            order.id = request.newId.toString();
            events.add("replaced");
            if (!keepsPlace) {
                resting.remove(order);
                match(order);
            }
        }
    }

    private void quote(Port port, NewQuote request) {
        if (!port.covers(reference.series.get(request.series).underlying())
                || (request.bidQty != 0 && !valid(port, request.series, request.bidQty, request.bid))
                || (request.askQty != 0 && !valid(port, request.series, request.askQty, request.ask))
                || (request.bidQty != 0 && request.askQty != 0 && request.bid >= request.ask)) {
            events.add("quoteRejected");
            return;
        }
        events.add("quoted");
        String badge = reference.identifiers.get(request.identifier).name();
        List<Interest> fresh = new ArrayList<>();
        for (Interest side : List.of(
                interest(port, badge, request.series, true, request.bid, request.bidQty),
                interest(port, badge, request.series, false, request.ask, request.askQty))) {
            side.quote = true;
            side.badge = badge;
            Interest old = resting.stream()
                    .filter(each -> each.quote && each.id.equals(badge) && sameBook(each, side) && each.buy == side.buy)
                    .findFirst()
                    .orElse(null);
            if (old != null && side.open > 0 && old.price == side.price && side.open <= old.open) {
                old.open = side.open;
            } else {
                resting.remove(old);
                fresh.add(side);
            }
        }
        fresh.forEach(this::match);
    }

    private void match(Interest incoming) {
        List<Interest> crowd = resting.stream()
                .filter(each -> sameBook(each, incoming) && each.buy != incoming.buy)
                .filter(each -> incoming.price == Price.NONE
                        || (incoming.buy ? each.price <= incoming.price : each.price >= incoming.price))
                .sorted(Comparator.comparingLong(each -> incoming.buy ? each.price : -each.price))
                .toList();
        if (incoming.tif != TimeInForce.FOK
                || size(crowd.stream().filter(each -> !isOwn(incoming, each)).toList()) >= incoming.open) {
            crowd.stream()
                    .map(each -> each.price)
                    .distinct()
                    .forEach(price -> allocate(
                            incoming,
                            crowd.stream().filter(each -> each.price == price).toList()));
        }
        if (incoming.open == 0) {
            return;
        }
        if (incoming.price == Price.NONE || incoming.tif == TimeInForce.IOC || incoming.tif == TimeInForce.FOK) {
            cancel(incoming);
        } else {
            resting.add(incoming);
        }
    }

    private void allocate(Interest incoming, List<Interest> level) {
        for (Interest own : level.stream()
                .filter(each -> incoming.open > 0 && isOwn(incoming, each))
                .toList()) {
            cancel(own);
            own.open = 0;
        }
        level.stream()
                .filter(each -> isNom(incoming.port) || each.customer)
                .forEach(each -> trade(incoming, each, Math.min(incoming.open, each.open)));
        List<Interest> others = level.stream()
                .filter(each -> each.open > 0)
                .sorted(Comparator.comparingInt(each -> -each.open))
                .toList();
        int total = size(others);
        for (Interest each : others) {
            int size = each.open;
            trade(incoming, each, Math.min(size, (int) Math.ceil((double) (incoming.open * size) / total)));
            total -= size;
        }
    }

    private void trade(Interest incoming, Interest other, int qty) {
        if (qty > 0) {
            incoming.open -= qty;
            other.open -= qty;
            resting.removeIf(each -> each.open == 0);
            events.add("traded " + qty + "@" + other.price + " "
                    + (incoming.buy ? incoming.id + " " + other.id : other.id + " " + incoming.id));
        }
    }

    private void cancel(Interest order) {
        resting.remove(order);
        events.add(order.quote ? "quoteCancelled" : "cancelled " + order.id + " " + order.open);
    }

    /** These prices never make a market five dollars wide. */
    private boolean tooFar(Port port, int series, boolean buy, long price) {
        Interest incoming = interest(port, "", series, buy, price, 0);
        return price != Price.NONE
                && resting.stream()
                        .filter(each -> sameBook(each, incoming) && each.buy != buy)
                        .map(each -> each.price)
                        .min(buy ? Comparator.<Long>naturalOrder() : Comparator.<Long>reverseOrder())
                        .filter(best -> (buy ? price - best : best - price)
                                > (!isNom(port) ? 10_000 : best > 10_000 ? best / 2 : best))
                        .isPresent();
    }

    private static boolean isOwn(Interest incoming, Interest other) {
        return !incoming.badge.isEmpty() && incoming.badge.equals(other.badge);
    }

    private boolean valid(Port port, int series, int qty, long price) {
        long tick = isNom(port) || series == 2 ? 100 : price < 30_000 ? 500 : 1_000;
        return qty > 0 && (price == Price.NONE || (price > 0 && price % tick == 0));
    }

    private static Interest interest(Port port, String id, int series, boolean buy, long price, int qty) {
        Interest interest = new Interest();
        interest.port = port;
        interest.id = id;
        interest.series = series;
        interest.buy = buy;
        interest.price = price;
        interest.total = qty;
        interest.open = qty;
        return interest;
    }

    private static int size(List<Interest> interest) {
        return interest.stream().mapToInt(each -> each.open).sum();
    }

    private static boolean sameBook(Interest one, Interest other) {
        return one.series == other.series && one.port.venue().equals(other.port.venue());
    }

    private static boolean isNom(Port port) {
        return port.venue().name().equals("NOM");
    }
}
