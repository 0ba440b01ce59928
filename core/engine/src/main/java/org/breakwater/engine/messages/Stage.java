package org.breakwater.engine.messages;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Where an order that is waiting in line will go on. */
@API(status = INTERNAL)
public enum Stage implements Word {
    /** It came while its book was busy. */
    ARRIVED(1),
    /** So did size that an away market sent back. */
    RETURNED(2),
    /** So did the end of its auction. */
    AUCTION_DUE(3),
    /** An opening has left it able to trade. */
    LEFTOVER(4),
    /** From here on its turn has begun. It is ending the auctions that it disturbs. */
    MEETING(5),
    /** It is trading with customers, and a market maker's entitlement is still to come. */
    ENTITLING(6),
    TRADING(7),
    /** It has traded all that it may here. */
    DISPOSING(8),
    ROUTING(9),
    /** Its auction is being allocated. */
    ENDING_ON_TIME(10),
    ENDING_EARLY(11),
    /** A complex order that was resting. */
    UNCROSSING(12);

    public static final Words<Stage> WORDS = new Words<>(values());

    private final int code;

    Stage(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    public boolean hasBegun() {
        return code >= MEETING.code;
    }
}
