package org.breakwater.engine.messages.event;

import org.breakwater.engine.messages.AuctionEnd;
import org.breakwater.engine.messages.Fields;

/** An auction is over. Its trades and cancelled responses came before this, and what becomes of its balance follows. */
public final class AuctionEnded extends Event {
    public int auction;
    public AuctionEnd cause = AuctionEnd.TIMER;
    public long order;

    public AuctionEnded() {
        super(EventType.AUCTION_ENDED);
    }

    @Override
    public void layout(Fields fields) {
        auction = fields.count("auction", auction);
        cause = fields.word("cause", cause, AuctionEnd.WORDS);
        order = fields.number("order", order);
    }
}
