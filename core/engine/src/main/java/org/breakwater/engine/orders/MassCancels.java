package org.breakwater.engine.orders;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.breakwater.engine.book.Instrument;
import org.breakwater.engine.book.Legs;
import org.breakwater.engine.book.Order;
import org.breakwater.engine.book.OrderList;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.saved.SavedRemoval;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.records.Fault;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.reference.Venue;
import org.jspecify.annotations.Nullable;

/** A port's request to cancel many of its orders. It is answered by {@code done}, after the last of them. */
public record MassCancels(
        Market market,
        Removal removal,
        ResentRequests resent,
        Reports reports,
        BiFunction<Venue, Integer, @Nullable Instrument> strategies) {
    public void begin(Port port, MassCancel request) {
        Identifier identifier = port.actingFor(request.identifier);
        if (identifier == null) {
            reports.rejected(request.port, request.id, RejectReason.NOT_PERMITTED);
        } else if (market.reference.classes.isUnknown(request.underlying)) {
            Objection.of(RejectReason.UNKNOWN_SERIES).at(Fault.CLASS).tell(reports, request);
        } else if (market.reference.series.isUnknown(request.series)
                || (request.strategy != 0 && strategies.apply(port.venue(), request.strategy) == null)) {
            reports.rejected(request.port, request.id, RejectReason.UNKNOWN_SERIES);
        } else {
            resent.remember(port, request);
            SavedRemoval terms = Removal.termsFor(CancelReason.USER);
            terms.identifiers = new int[] {identifier.number()};
            terms.request = Encoder.encode(request);
            removal.orders().begin(terms);
        }
    }

    public Removal.Scope scopeOf(SavedRemoval terms) {
        MassCancel request = (MassCancel) new Decoder().wrap(terms.request).nextInput();
        Port port = market.reference.ports.get(request.port);
        Identifier identifier = market.reference.identifiers.get(terms.identifiers[0]);
        Predicate<Order> covers =
                order -> order.port().equals(port) && order.identifier().equals(identifier) && names(request, order);
        return new Removal.Scope(
                () -> listsFor(request, port, identifier),
                covers,
                order -> covers.test(order) && !order.isIrrevocable(),
                () -> reports.massCancelled(request, terms.cancelled));
    }

    private List<OrderList> listsFor(MassCancel request, Port port, Identifier identifier) {
        if (request.strategy == 0 && request.series == Directory.NONE) {
            OptionClass underlying = market.reference.classes.find(request.underlying);
            return List.of(underlying == null ? market.live.listOf(port) : market.live.listOf(port, underlying));
        }
        Instrument instrument = request.strategy != 0
                ? strategies.apply(port.venue(), request.strategy)
                : market.books.find(port.venue(), request.series);
        return instrument == null ? List.of() : market.live.holdingIn(instrument, port, identifier);
    }

    private static boolean names(MassCancel request, Order order) {
        Legs legs = order.legs();
        Series series = order.book().series;
        boolean ofItsKind = legs == null
                ? request.simple && request.strategy == 0 && series.isNamedBy(request.series)
                : request.complex
                        && request.series == Directory.NONE
                        && (request.strategy == 0 || request.strategy == legs.strategyNumber());
        return ofItsKind && series.underlying().isNamedBy(request.underlying);
    }
}
