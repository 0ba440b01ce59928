package org.breakwater.ports.sqf;

import org.breakwater.engine.messages.Phase;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.ports.wire.Refusals;
import org.breakwater.sequencer.output.Entry;

/** SQF's letters for a refusal. */
final class StatusCodes {
    private StatusCodes() {}

    static char of(Entry entry, RejectReason reason) {
        if (!entry.followsSpecifications()) {
            return broadly(reason);
        }
        if (entry.input() instanceof Response response) {
            if (reason == RejectReason.MISMATCH) {
                return Refusals.hasWrongSide(entry, response) ? 'D' : 'B';
            }
            if (reason == RejectReason.UNKNOWN_AUCTION && Refusals.isTooLate(entry, response)) {
                return 'N';
            }
        }
        return switch (reason) {
            // A quote is refused only once its series has closed, and an Opening Sweep once it has opened too.
            case WRONG_PHASE -> Refusals.phase(entry) == Phase.TRADING ? 'N' : 'R';
            case DISK_LOW -> 'Z';
            default -> broadly(reason);
        };
    }

    private static char broadly(RejectReason reason) {
        return switch (reason) {
            case UNKNOWN_SERIES -> 'B';
            case BAD_QTY -> 'E';
            case BAD_PRICE -> 'F';
            case BAD_SPREAD -> 'G';
            case KILLED -> 'K';
            case PURGED -> 'I';
            case BAD_REQUEST -> 'Y';
            case UNKNOWN_AUCTION, AUCTION_RUNNING, MISMATCH -> 'Q';
            default -> 'C';
        };
    }
}
