package org.breakwater.engine.messages.saved;

import org.breakwater.engine.messages.AuctionType;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Times;

/** A running auction, and the order that it exposes. */
public final class SavedAuction extends Saved {
    public int auction;
    public int port;
    public final ClientId id = new ClientId();
    public long ends = Times.NONE;

    public AuctionType auctionType = AuctionType.FLASH;
    public long price = Price.NONE;
    public final ClientId counterId = new ClientId();
    public boolean autoMatch;
    public long autoMatchLimit = Price.NONE;
    public int waive;

    public SavedAuction() {
        super(SavedType.AUCTION);
    }

    @Override
    public void layout(Fields fields) {
        auction = fields.required().count("auction", auction);
        port = fields.required().name("port", port, NameKind.PORT);
        fields.required().id("id", id);
        ends = fields.required().time("ends", ends);
        auctionType = fields.word("type", auctionType, AuctionType.WORDS);
        price = fields.price("price", price);
        fields.id("counterId", counterId);
        autoMatch = fields.flag("autoMatch", autoMatch, false);
        autoMatchLimit = fields.price("autoMatchLimit", autoMatchLimit);
        waive = fields.count("waive", waive);
    }
}
