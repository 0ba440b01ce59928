package org.breakwater.ports.link;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.input.AwayQuote;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.feeds.FeedForms;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.Packet;

/** An away market's best prices, as its Top of Market feed tells them. */
final class AwayTops implements MoldSequence.Listener {
    /** One of the market's instruments, whose id is its own and not ours. */
    private static final class Instrument {
        final String symbol;
        final AwayQuote quote = new AwayQuote();
        boolean trading = true;

        Instrument(String symbol) {
            this.symbol = symbol;
        }
    }

    private final Map<Long, Instrument> instruments = new HashMap<>();
    private final Set<Instrument> changed = new LinkedHashSet<>();

    /** Quoted there, and not listed here when they were. */
    private final Set<Instrument> unlisted = new LinkedHashSet<>();

    @Override
    public void onNewSession() {
        instruments.values().forEach(instrument -> instrument.trading = false);
        markAllChanged();
        instruments.clear();
    }

    @Override
    public void onMessage(byte[] message) throws MalformedException {
        char type = message.length == 0 ? ' ' : (char) message[0];
        Form quote = FeedForms.QUOTES.get(type);
        if (type == 'm') {
            list(FeedForms.DIRECTORY.readAt(message, 0));
        } else if (type == 'H') {
            Packet action = FeedForms.TRADING_ACTION.read(message);
            update(action, instrument -> instrument.trading = action.code("TradingState") == 'T');
        } else if (quote != null) {
            Packet sides = quote.read(message);
            update(sides, instrument -> read(sides, Character.isLowerCase(type) ? Price.CENT : 1, instrument.quote));
        }
    }

    void markAllChanged() {
        changed.addAll(instruments.values());
    }

    /** A series that has just been listed must not wait for the market to move before its quote is protected. */
    void markUnlistedChanged() {
        changed.addAll(unlisted);
        unlisted.clear();
    }

    /** Hands over the latest quote of each series that we list too, and that has changed. */
    void takeChanges(ReferenceData reference, Consumer<AwayQuote> action) {
        for (Instrument instrument : changed) {
            Series series = reference.series.find(instrument.symbol);
            if (series != null && series.isListed()) {
                AwayQuote quote = instrument.trading ? instrument.quote : new AwayQuote();
                quote.series = series.number();
                action.accept(quote);
            } else if (instrument.trading) {
                unlisted.add(instrument);
            }
        }
        changed.clear();
    }

    private void list(Packet directory) throws MalformedException {
        try {
            LocalDate expiry =
                    LocalDate.of(2000 + directory.count("Year"), directory.count("Month"), directory.count("Day"));
            Osi option = new Osi(
                    directory.text("Symbol"), expiry, directory.code("OptionType") == 'C', directory.number("Strike"));
            if (option.hasSymbol()) {
                instruments.putIfAbsent(directory.number("InstrumentId"), new Instrument(option.symbol()));
            }
        } catch (DateTimeException e) {
            throw new MalformedException("an instrument's expiry is not a date");
        }
    }

    private void update(Packet message, Consumer<Instrument> change) {
        Instrument instrument = instruments.get(message.number("InstrumentId"));
        if (instrument != null) {
            change.accept(instrument);
            changed.add(instrument);
        }
    }

    /** A side that is not firm is not protected. */
    private static void read(Packet sides, long scale, AwayQuote quote) {
        if (sides.has("BidPrice")) {
            quote.bidQty = sides.code("Condition") == 'Y' ? 0 : sides.count("BidSize");
            quote.bid = quote.bidQty == 0 ? Price.NONE : sides.number("BidPrice") * scale;
        }
        if (sides.has("AskPrice")) {
            quote.askQty = sides.code("Condition") == 'X' ? 0 : sides.count("AskSize");
            quote.ask = quote.askQty == 0 ? Price.NONE : sides.number("AskPrice") * scale;
        }
    }
}
