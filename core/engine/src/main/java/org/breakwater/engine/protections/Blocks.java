package org.breakwater.engine.protections;

import java.util.List;
import java.util.function.Consumer;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.messages.saved.SavedBlock;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.engine.snapshot.Snapshot;

/** Which identifiers the Kill Switch has blocked, and where. Only re-entry lifts a block (K14). */
public final class Blocks {
    /** Two sets of venues. */
    private static final class Block {
        final Identifier identifier;
        long orders;
        long quotes;

        Block(Identifier identifier) {
            this.identifier = identifier;
        }
    }

    private final ByNumber<Identifier, Block> blocks = new ByNumber<>(Block::new);

    /** As a rule nobody is blocked, and then a request pays for one comparison. */
    private int blocked;

    public boolean ordersBlocked(Identifier identifier, Venue venue) {
        return blocked > 0 && venue.isIn(blocks.of(identifier).orders);
    }

    public boolean quotesBlocked(Identifier identifier, Venue venue) {
        return blocked > 0 && venue.isIn(blocks.of(identifier).quotes);
    }

    public void block(Identifier identifier, Venue venue, boolean orders, boolean quotes) {
        Block block = blocks.of(identifier);
        blocked += (orders || quotes) && !venue.isIn(block.orders | block.quotes) ? 1 : 0;
        block.orders |= orders ? venue.bit() : 0;
        block.quotes |= quotes ? venue.bit() : 0;
    }

    /** False if there was nothing to lift. */
    public boolean lift(Identifier identifier, Venue venue) {
        Block block = blocks.of(identifier);
        boolean wasBlocked = venue.isIn(block.orders | block.quotes);
        blocked -= wasBlocked ? 1 : 0;
        block.orders &= ~venue.bit();
        block.quotes &= ~venue.bit();
        return wasBlocked;
    }

    public void joinTo(Snapshot snapshot, ReferenceData reference) {
        snapshot.whole(out -> save(out, reference));
        snapshot.restores(SavedBlock.class, saved -> restore(saved, reference));
    }

    private void save(Consumer<Saved> out, ReferenceData reference) {
        List<Venue> venues = reference.venues.all().toList();
        SavedBlock saved = new SavedBlock();
        blocks.forEach(block -> {
            for (Venue venue : venues) {
                saved.identifier = block.identifier.number();
                saved.venue = venue.number();
                saved.orders = venue.isIn(block.orders);
                saved.quotes = venue.isIn(block.quotes);
                if (saved.orders || saved.quotes) {
                    out.accept(saved);
                }
            }
        });
    }

    private void restore(SavedBlock saved, ReferenceData reference) {
        block(
                reference.identifiers.get(saved.identifier),
                reference.venues.get(saved.venue),
                saved.orders,
                saved.quotes);
    }
}
