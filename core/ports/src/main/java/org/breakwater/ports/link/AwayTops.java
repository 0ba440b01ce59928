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
import org.breakwater.engine.records.Top;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.ports.schema.feeds.DirectoryDecoder;
import org.breakwater.ports.schema.feeds.HeadDecoder;
import org.breakwater.ports.schema.feeds.LongQuoteDecoder;
import org.breakwater.ports.schema.feeds.LongTopDecoder;
import org.breakwater.ports.schema.feeds.OptionNameDecoder;
import org.breakwater.ports.schema.feeds.ShortQuoteDecoder;
import org.breakwater.ports.schema.feeds.ShortTopDecoder;
import org.breakwater.ports.schema.feeds.TradingActionDecoder;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.MalformedException;
import org.breakwater.ports.wire.MessageReader;
import org.breakwater.ports.wire.Schema;
import org.breakwater.ports.wire.WireValues;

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

    private final MessageReader in = new MessageReader(Schema.FEEDS);
    private final ShortQuoteDecoder shortQuote = new ShortQuoteDecoder();
    private final LongQuoteDecoder longQuote = new LongQuoteDecoder();
    private final ShortTopDecoder shortTop = new ShortTopDecoder();
    private final LongTopDecoder longTop = new LongTopDecoder();
    private final Top side = new Top();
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
        switch (in.open(message, 0, message.length)) {
            case DirectoryDecoder.TEMPLATE_ID -> list(in.next(new DirectoryDecoder()));
            case TradingActionDecoder.TEMPLATE_ID -> {
                TradingActionDecoder action = in.last(new TradingActionDecoder());
                change(action.head()).trading = action.tradingState() == 'T';
            }
            case ShortQuoteDecoder.TEMPLATE_ID ->
                readQuote(in.next(shortQuote).head(), shortQuote.messageType(), shortQuote.condition());
            case LongQuoteDecoder.TEMPLATE_ID ->
                readQuote(in.next(longQuote).head(), longQuote.messageType(), longQuote.condition());
            default -> {}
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

    private void list(DirectoryDecoder directory) throws MalformedException {
        try {
            OptionNameDecoder name = directory.option();
            LocalDate expiry = LocalDate.of(2000 + name.year(), name.month(), name.day());
            Osi option = new Osi(Alpha.text(name.symbol()), expiry, name.optionType() == 'C', name.strike());
            if (option.hasSymbol()) {
                instruments.putIfAbsent(directory.head().instrumentId(), new Instrument(option.symbol()));
            }
        } catch (DateTimeException e) {
            throw new MalformedException("an instrument's expiry is not a date");
        }
    }

    /** One that the market has not listed is of no consequence. */
    private Instrument change(HeadDecoder head) {
        Instrument instrument = instruments.get(head.instrumentId());
        if (instrument == null) {
            return new Instrument("");
        }
        changed.add(instrument);
        return instrument;
    }

    /** A side that is not firm is not protected. */
    private void readQuote(HeadDecoder head, byte type, byte condition) throws MalformedException {
        boolean isShort = Character.isLowerCase(type);
        boolean hasBid = Character.toUpperCase(type) != 'A';
        boolean hasAsk = Character.toUpperCase(type) != 'B';
        int sideBytes = isShort ? ShortTopDecoder.BLOCK_LENGTH : LongTopDecoder.BLOCK_LENGTH;
        if (in.remaining() != (hasBid && hasAsk ? 2 : 1) * sideBytes) {
            throw new MalformedException("a quote's length does not fit its type");
        }
        AwayQuote quote = change(head).quote;
        if (hasBid) {
            readSide(isShort, condition != 'Y');
            quote.bid = side.price;
            quote.bidQty = (int) side.size;
        }
        if (hasAsk) {
            readSide(isShort, condition != 'X');
            quote.ask = side.price;
            quote.askQty = (int) side.size;
        }
    }

    private void readSide(boolean isShort, boolean isFirm) throws MalformedException {
        long size = isShort
                ? in.next(shortTop).size()
                : WireValues.count(in.next(longTop).size());
        side.size = isFirm ? size : 0;
        side.price = side.size == 0 ? Price.NONE : isShort ? shortTop.price() * Price.CENT : longTop.price();
    }
}
