package org.breakwater.engine.book;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.saved.SavedOrder;
import org.breakwater.engine.messages.saved.SavedQuotes;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.snapshot.Snapshot;

/** How orders and quotes are saved: first those that rest, book by book, and then the other orders, oldest first. */
public final class SavedInterest {
    private static final Terms NO_TERMS = new Terms();

    private final ReferenceData reference;
    private final Books books;
    private final LiveOrders live;
    private final QuoteRuns runs;
    private final SavedOrder saved = new SavedOrder();

    public SavedInterest(ReferenceData reference, Books books, LiveOrders live) {
        this.reference = reference;
        this.books = books;
        this.live = live;
        runs = new QuoteRuns(reference, books);
    }

    /**
     * Those that are not saved with their books are the orders of deep books, stops, and those in line, in an auction
     * or wholly away.
     */
    public void joinTo(Snapshot snapshot) {
        BooleanSupplier inRuns = () -> !snapshot.isSpelledOut() && reference.savesRuns();
        snapshot.sliced(
                books.slices,
                reference.venues::size,
                (run, slice, out) -> saveResting(run + 1, slice, inRuns.getAsBoolean(), out));
        books.slotSlices.joinTo(
                snapshot,
                (strip, slot, out) -> {
                    if (inRuns.getAsBoolean()) {
                        runs.save(strip, slot, out);
                    }
                },
                ReportingState::saveQuotes);
        live.joinTo(
                snapshot, Order.Kind.SINGLE, order -> order.resting == 0 || live.isDeep(order.book), this::describe);
        snapshot.restores(SavedOrder.class, this::restore);
        snapshot.restores(SavedQuotes.class, runs::restore);
    }

    private void saveResting(int venue, int slice, boolean inRuns, Encoder out) {
        books.forEachIn(venue, slice, book -> {
            boolean isDeep = live.isDeep(book);
            Consumer<Order> save = order -> {
                if (!isDeep || order.isQuote()) {
                    out.write(describe(order));
                    live.onSaved(order);
                }
            };
            if (!inRuns) {
                book.forEachResting(Side.BUY, save);
                book.forEachResting(Side.SELL, save);
                books.packing.pack(book);
            } else if (!isDeep && book.orders > 0) {
                book.forEachInLevels(Side.BUY, save);
                book.forEachInLevels(Side.SELL, save);
            }
            if (book.hasLine()) {
                book.line().quotes.forEach(save);
            }
        });
    }

    private SavedOrder describe(Order order) {
        saved.port = order.port.number();
        if (order.isQuote()) {
            saved.id.clear();
        } else {
            saved.id.set(order.id);
        }
        saved.identifier = order.identifier.number();
        saved.series = order.book.series.number();
        saved.side = order.side;
        saved.qty = order.qty;
        saved.price = order.price;
        saved.tif = order.tif;
        saved.capacity = order.capacity;
        saved.order = order.number;
        saved.priority = order.priority;
        saved.resting = order.resting;
        saved.filled = order.filled;
        saved.exposed = order.incoming;
        saved.flash = order.mayFlash();
        saved.route = order.mayRoute();
        saved.reference = order.reference;
        saved.rangeLimit = order.rangeLimit;
        saved.sweep = order.isSweep();
        saved.iso = order.isIso();
        saved.cancelOnReturn = order.cancelOnReturn;
        saved.hidden = order.hidden;
        saved.allOrNone = order.allOrNone();
        saved.openingSweep = order.isOpeningSweep();
        saved.held = order.isHeld();
        saved.extraPlaces = order.extraPlaces;
        saved.stage = order.stage;
        saved.ticket = order.ticket;
        saved.firstHit = order.isQuote() ? 0 : order.firstHit;
        saved.served = order.served && !order.isQuote();
        describe(order.terms != null ? order.terms : NO_TERMS);
        saved.turnover = order.terms == null ? Price.NONE : order.terms.turnover;
        return saved;
    }

    private void describe(Terms terms) {
        saved.stop = terms.stop;
        saved.expires = terms.expires == null ? "" : terms.expires.toString();
        saved.display = terms.display;
        saved.displayLow = terms.displayLow;
        saved.displayHigh = terms.displayHigh;
        saved.refillAlways = terms.refillAlways;
        saved.preferred = terms.preferred == null ? Directory.NONE : terms.preferred.number();
        saved.addLiquidity = terms.addLiquidity;
        saved.minQty = terms.minQty;
        saved.firstTrade = terms.firstTrade;
        saved.heldByTrade = terms.heldByTrade;
        saved.memo = terms.memo.toByteArray();
        saved.replaceMemo = terms.replaceMemo.toByteArray();
    }

    private void restore(SavedOrder piece) {

        Port port = reference.ports.get(piece.port);
        Identifier identifier = reference.identifiers.get(piece.identifier);
        Book book = books.of(port.venue(), reference.series.get(piece.series));
        if (piece.id.isEmpty() && piece.stage != null) {
            books.quote(books.quoter(identifier, port.venue()), book).sentBy(port);
            Order side = Order.sideOf(port, identifier, book);
            restoreOrder(piece, side);
        } else if (piece.id.isEmpty()) {
            restoreQuote(piece, port, books.quote(books.quoter(identifier, port.venue()), book));
        } else {
            restoreOrder(piece, live.add(port, identifier, book, piece.id));
        }
    }

    private static void restoreQuote(SavedOrder piece, Port port, PackedQuote quote) {
        quote.restore(port, piece.side, piece.resting, piece.price);
        quote.rest(
                piece.side, piece.order, piece.priority, piece.resting, piece.price, piece.reference, piece.rangeLimit);
        quote.setSizes(piece.side, piece.qty, piece.filled);
    }

    private void restoreOrder(SavedOrder piece, Order order) {
        if (piece.price != Price.NONE && (piece.price <= 0 || piece.price > Price.MAX)) {
            throw new IllegalArgumentException("the state holds an order whose price is out of range");
        }
        order.begin(piece.order, piece.side, piece.qty, piece.price, piece.tif, piece.capacity);
        order.priority = piece.priority;
        live.reserve(order, piece.extraPlaces);
        order.filled = piece.filled;
        order.incoming = piece.exposed;
        order.cancelOnReturn = piece.cancelOnReturn;
        order.setRange(piece.reference, piece.rangeLimit);
        order.instruct(Instruction.FLASH, piece.flash);
        order.instruct(Instruction.ROUTE, piece.route);
        order.instruct(Instruction.SWEEP, piece.sweep);
        order.instruct(Instruction.INTERMARKET_SWEEP, piece.iso);
        order.instruct(Instruction.ALL_OR_NONE, piece.allOrNone);
        order.instruct(Instruction.OPENING_SWEEP, piece.openingSweep);
        order.instruct(Instruction.HELD, piece.held);

        if (piece.turnover != Price.NONE) {
            restoreTerms(piece, order.addTerms());
        }
        if (piece.stage != null) {
            order.waitInLine(piece.stage, piece.ticket);
        }
        if (piece.resting > 0) {
            order.served = piece.served;
            order.firstHit = piece.firstHit;
            order.book.side(order.side).link(order, order.bookPrice(), piece.resting);
            order.book.side(order.side).show(order, piece.resting - piece.hidden);
        } else if (order.stop() != Price.NONE && piece.stage == null) {
            Stops.of(order.book).join(order);
        }
    }

    private void restoreTerms(SavedOrder piece, Terms terms) {
        terms.stop = piece.stop;
        terms.expires = Times.dateOrNull(piece.expires);
        terms.display = piece.display;
        terms.displayLow = piece.displayLow;
        terms.displayHigh = piece.displayHigh;
        terms.refillAlways = piece.refillAlways;
        terms.preferred = reference.identifiers.find(piece.preferred);
        terms.addLiquidity = piece.addLiquidity;
        terms.minQty = piece.minQty;
        terms.firstTrade = piece.firstTrade;
        terms.heldByTrade = piece.heldByTrade;
        terms.memo.set(piece.memo);
        terms.replaceMemo.set(piece.replaceMemo);
        terms.turnover = piece.turnover;
    }
}
