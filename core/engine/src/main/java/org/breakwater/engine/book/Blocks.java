package org.breakwater.engine.book;

import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.codec.Saved;
import org.breakwater.engine.reference.ByNumber;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;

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

    public boolean ordersBlocked(Identifier identifier, Venue venue) {
        return venue.isIn(blocks.of(identifier).orders);
    }

    public boolean quotesBlocked(Identifier identifier, Venue venue) {
        return venue.isIn(blocks.of(identifier).quotes);
    }

    public void block(Identifier identifier, Venue venue, boolean orders, boolean quotes) {
        Block block = blocks.of(identifier);
        block.orders |= orders ? venue.bit() : 0;
        block.quotes |= quotes ? venue.bit() : 0;
    }

    /** False if there was nothing to lift. */
    public boolean lift(Identifier identifier, Venue venue) {
        Block block = blocks.of(identifier);
        boolean wasBlocked = venue.isIn(block.orders | block.quotes);
        block.orders &= ~venue.bit();
        block.quotes &= ~venue.bit();
        return wasBlocked;
    }

    public void save(Encoder out) {
        blocks.forEach(block -> {
            if ((block.orders | block.quotes) != 0) {
                out.begin(Saved.BLOCK.code());
                out.put(block.identifier.number())
                        .put(block.orders)
                        .put(block.quotes)
                        .end();
            }
        });
    }

    public void restore(Decoder in, ReferenceData reference) {
        Block block = blocks.of(reference.identifiers.get(in.takeInt()));
        block.orders = in.take();
        block.quotes = in.take();
    }
}
