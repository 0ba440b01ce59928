package org.breakwater.sequencer.output;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Imbalance;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.QuoteCancelled;
import org.breakwater.engine.messages.event.Quoted;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.event.Traded;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.records.AuctionNotice;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.records.OrderUpdate;
import org.breakwater.engine.records.Records;
import org.breakwater.engine.records.StrategyListing;
import org.breakwater.engine.records.TradingState;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** Hands each record to the publishers that it concerns. */
final class Audience implements Records {
    private final ReferenceData reference;
    private Publisher[] all = {};

    /** By port number, those that serve its protocol. It is filled in as ports are heard of. */
    private @Nullable Publisher[][] byPort = {};

    /** Those that serve the input in hand. */
    private Publisher[] ofInput = {};

    Audience(ReferenceData reference) {
        this.reference = reference;
    }

    void seat(List<Publisher> publishers) {
        all = publishers.toArray(Publisher[]::new);
    }

    /** A kill is everyone's affair, wherever it comes from. */
    @SuppressWarnings("ReferenceEquality")
    void beforeInput(Input input) {
        Publisher[] serving = input instanceof PortInput request && !(input instanceof Kill) ? of(request.port) : all;
        if (ofInput != serving) {
            ofInput = serving;
        }
        for (Publisher publisher : serving) {
            publisher.beforeInput();
        }
    }

    void afterInput() {
        for (Publisher publisher : ofInput) {
            publisher.afterInput();
        }
    }

    @Override
    public void onOrder(OrderUpdate order) {
        for (Publisher publisher : of(order.port)) {
            publisher.onOrder(order);
        }
    }

    @Override
    public void restate(int port, ReusedBytes ofOrder, byte[] ofReplace) {
        for (Publisher publisher : of(port)) {
            publisher.restate(port, ofOrder, ofReplace);
        }
    }

    @Override
    public void onRefused(Rejected rejected, Fault fault) {
        for (Publisher publisher : ofInput) {
            publisher.onRefused(rejected, fault);
        }
    }

    @Override
    public long onQuoted(Quoted quoted) {
        long quoteId = 0;
        for (Publisher publisher : ofInput) {
            quoteId |= publisher.onQuoted(quoted);
        }
        return quoteId;
    }

    @Override
    public void onQuoteCancelled(QuoteCancelled cancel, int venue, long quoteId) {
        for (Publisher publisher : of(cancel.port)) {
            publisher.onQuoteCancelled(cancel, venue, quoteId);
        }
    }

    @Override
    public void onEvent(Event event) {
        for (Publisher publisher : all) {
            publisher.onEvent(event);
        }
    }

    @Override
    public void onKilled(Killed killed, @Nullable Input request) {
        for (Publisher publisher : all) {
            publisher.onKilled(killed, request);
        }
    }

    @Override
    public void onMassCancelled(MassCancel request, int cancelled) {
        for (Publisher publisher : of(request.port)) {
            publisher.onMassCancelled(request, cancelled);
        }
    }

    @Override
    public void onTrade(Traded trade, OrderUpdate buyer, OrderUpdate seller) {
        for (Publisher publisher : all) {
            publisher.onTrade(trade, buyer, seller);
        }
    }

    @Override
    public void onFill(OrderUpdate order) {
        for (Publisher publisher : all) {
            publisher.onFill(order);
        }
    }

    @Override
    public void onAuction(AuctionNotice auction) {
        for (Publisher publisher : all) {
            publisher.onAuction(auction);
        }
    }

    @Override
    public void onImbalance(Imbalance imbalance, boolean reopens) {
        for (Publisher publisher : all) {
            publisher.onImbalance(imbalance, reopens);
        }
    }

    @Override
    public void onSystemEvent(Venue venue, char code) {
        for (Publisher publisher : all) {
            publisher.onSystemEvent(venue, code);
        }
    }

    @Override
    public void onSeries(Series series) {
        for (Publisher publisher : all) {
            publisher.onSeries(series);
        }
    }

    @Override
    public void onState(Venue venue, Series series, @Nullable TradingState before, TradingState now) {
        for (Publisher publisher : all) {
            publisher.onState(venue, series, before, now);
        }
    }

    @Override
    public void onStrategy(StrategyListing strategy, boolean isNew) {
        for (Publisher publisher : all) {
            publisher.onStrategy(strategy, isNew);
        }
    }

    private Publisher[] of(int port) {
        Publisher[] known = port > 0 && port < byPort.length ? byPort[port] : null;
        return known != null ? known : find(port);
    }

    /** Ports of one protocol share an array, so that going from one to the next stores no reference. */
    private Publisher[] find(int number) {
        Port port = reference.ports.find(number);
        if (port == null) {
            return all;
        }
        Publisher[] serving =
                Stream.of(all).filter(each -> each.serves(port.protocol())).toArray(Publisher[]::new);
        byPort = Arrays.copyOf(byPort, Math.max(byPort.length, number + 1));
        byPort[number] = Stream.of(byPort)
                .filter(other -> Arrays.equals(other, serving))
                .findFirst()
                .orElse(serving);
        return of(number);
    }
}
