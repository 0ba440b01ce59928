package org.breakwater.engine.records;

import java.util.function.IntFunction;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** What a publisher may ask of the engine, on the engine's thread. Each answer is a record too. */
public interface Reporting {
    /** What a publisher holds of the books that it hears of. It saves this with its own state. */
    interface Watch<R> {
        /** Tells all that has been said to be showing in a series, as if it were new. */
        void describe(int series, R into);

        void save(Encoder out);

        void restore(Decoder saved);
    }

    /** Null unless it is live. The next call uses the record again. */
    @Nullable
    OrderUpdate liveOrder(Port port, ClientId id);

    boolean hasUsed(Port port, ClientId id);

    /** The state that each series was last said to have, or null, in a copy that any thread may read. */
    IntFunction<@Nullable TradingState> statesOn(Venue venue);

    /** Each watch is set as its publisher is made. The venue may be listed only later. */
    Watch<TopRecords> watchTop(String venue, TopRecords records);

    Watch<DepthRecords> watchDepth(String venue, DepthRecords records);

    void watchSpreads(String venue, SpreadRecords records);
}
