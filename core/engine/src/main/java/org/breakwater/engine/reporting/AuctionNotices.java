package org.breakwater.engine.reporting;

import java.util.ArrayDeque;
import java.util.Deque;
import org.agrona.collections.Int2ObjectHashMap;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.event.AuctionEnded;
import org.breakwater.engine.messages.event.AuctionStarted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.records.AuctionNotice;
import org.breakwater.engine.records.Records;

/** Remembers how each running auction began, since its end is announced in the same terms. */
final class AuctionNotices {
    private final Records records;
    private final AuctionNotice notice = new AuctionNotice();
    private final Int2ObjectHashMap<AuctionStarted> running = new Int2ObjectHashMap<>();
    private final Deque<AuctionStarted> spare = new ArrayDeque<>();
    private final Encoder encoder = new Encoder();
    private final Decoder decoder = new Decoder();

    AuctionNotices(Records records) {
        this.records = records;
    }

    void onEvent(Event event, Order order) {
        if (event instanceof AuctionStarted started) {
            encoder.clear();
            encoder.write(started);
            keep(decoder.wrap(encoder.array(), 0, encoder.length()));
            tell(started, order, /* begins= */ true);
        } else if (event instanceof AuctionEnded ended && running.containsKey(ended.auction)) {
            spare.push(running.remove(ended.auction));
            tell(spare.element(), order, /* begins= */ false);
        }
    }

    void save(Encoder out) {
        out.begin(0);
        out.put(running.size()).end();
        running.values().forEach(out::write);
    }

    void restore(Decoder saved) {
        saved.begin();
        for (int left = saved.takeInt(); left > 0; left--) {
            keep(saved);
        }
    }

    private void keep(Decoder frames) {
        AuctionStarted copy = spare.isEmpty() ? new AuctionStarted() : spare.pop();
        frames.begin();
        copy.layout(frames);
        running.put(copy.auction, copy);
    }

    private void tell(AuctionStarted start, Order order, boolean begins) {
        notice.begins = begins;
        notice.number = start.auction;
        notice.type = start.auctionType;
        notice.venue = start.venue;
        notice.series = start.series;
        notice.side = start.hideSide ? null : start.side;
        notice.hidesPrice = start.hidePrice;
        notice.isMarket = order.price() == Price.NONE;
        notice.price = notice.hidesPrice || notice.isMarket ? 0 : start.price;
        notice.qty = start.hideQty ? 0 : start.qty;
        notice.allOrNone = start.allOrNone;
        notice.capacity = order.capacity();
        notice.port = start.port;
        notice.fields.set(order.reported().memo);
        records.onAuction(notice);
    }
}
