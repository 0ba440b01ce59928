package org.breakwater.engine.orders;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** Why a request is refused, with words that say whether it is the venue, the port, the phase or the request itself. */
public record Objection(RejectReason reason, String text, Fault fault) {
    private static final Map<RejectReason, Objection> PLAIN = new EnumMap<>(RejectReason.class);

    static {
        Stream.of(RejectReason.values()).forEach(reason -> PLAIN.put(reason, new Objection(reason, "")));
    }

    public Objection(RejectReason reason, String text) {
        this(reason, text, Fault.NONE);
    }

    /** One whose reason says it all. */
    public static Objection of(RejectReason reason) {
        return requireNonNull(PLAIN.get(reason));
    }

    public static @Nullable Objection ifAny(@Nullable RejectReason reason) {
        return reason == null ? null : of(reason);
    }

    public static Objection byVenue(Venue venue, String what) {
        return new Objection(RejectReason.NOT_ON_VENUE, venue + " does not take " + what);
    }

    public static Objection byPort(Port port, String what) {
        return new Objection(RejectReason.NOT_ON_PORT, port.protocol() + " ports do not take " + what);
    }

    public static Objection byPhase(Book book, String what) {
        boolean expired = book.series.expiresBy(book.status.expiredThrough);
        return new Objection(
                RejectReason.WRONG_PHASE,
                "the series is " + (expired ? "expired" : book.shownPhase().label()) + ", and takes no " + what,
                switch (book.shownPhase()) {
                    case PRE_OPEN, OPENING -> Fault.NOT_YET_OPEN;
                    case TRADING -> Fault.OPEN;
                    case HALTED -> Fault.HALTED;
                    case CLOSED -> Fault.CLOSED;
                });
    }

    public static Objection badInstructions(String text) {
        return new Objection(RejectReason.BAD_INSTRUCTIONS, text);
    }

    public Objection at(Fault fault) {
        return new Objection(reason, text, fault);
    }

    public void tell(Reports reports, PortInput request) {
        reports.rejected(request.port, request.id(), reason, text, fault);
    }
}
