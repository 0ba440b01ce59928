package org.breakwater.engine.orders;

import java.util.function.Predicate;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.CancelReason;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.PurgeQuotes;
import org.breakwater.engine.messages.input.ResumeQuoting;
import org.breakwater.engine.messages.input.SetQuoteLimit;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.engine.protections.Removal;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Thresholds;
import org.breakwater.engine.risk.QuoteLimits;
import org.jspecify.annotations.Nullable;

/** A port's requests that concern no one order or quote. Each is answered by {@code done}, after what it caused. */
public record PortRequests(
        Market market, Removal removal, ResentRequests resent, QuoteLimits quoteLimits, Reports reports) {

    public void purge(Port port, PurgeQuotes request) {
        Identifier badge = port.actingFor(request.identifier);
        RejectReason refusal = checkQuoting(port, badge, request.underlying);
        if (badge != null && refusal == null) {
            removal.quotes().purge(badge, port.venue(), chosen(port, request.underlying), CancelReason.USER);
            quoteLimits.reset(badge, port.venue(), chosen(port, request.underlying));
        }
        answer(port, request, refusal);
    }

    public void resumeQuoting(Port port, ResumeQuoting request) {
        Identifier badge = port.actingFor(request.identifier);
        boolean killed = badge != null && market.blocks.quotesBlocked(badge, port.venue());
        RejectReason refusal = killed ? RejectReason.KILLED : checkQuoting(port, badge, request.underlying);
        if (badge != null && refusal == null) {
            quoteLimits.reenter(badge, port.venue(), chosen(port, request.underlying));
        }
        answer(port, request, refusal);
    }

    public void setQuoteLimit(Port port, SetQuoteLimit request) {
        Identifier badge = port.actingFor(request.identifier);
        Thresholds thresholds =
                new Thresholds(request.window, request.percentage, request.volume, request.delta, request.vega);
        RejectReason refusal = request.underlying == Directory.NONE
                ? RejectReason.UNKNOWN_SERIES
                : checkQuoting(port, badge, request.underlying);
        if (refusal == null && !thresholds.isValid()) {
            reports.rejected(request.port, RejectReason.BAD_REQUEST, Thresholds.RULE);
            return;
        }
        if (badge != null && refusal == null) {
            quoteLimits.set(badge, port.venue(), market.reference.classes.get(request.underlying), thresholds);
        }
        answer(port, request, refusal);
    }

    private static Predicate<OptionClass> chosen(Port port, int number) {
        return underlying -> port.covers(underlying) && underlying.isNamedBy(number);
    }

    public void subscribe(Port port, Subscribe request) {
        answer(port, request, port.actingFor(request.identifier) == null ? RejectReason.NOT_PERMITTED : null);
    }

    private @Nullable RejectReason checkQuoting(Port port, @Nullable Identifier badge, int underlying) {
        if (badge == null || port.protocol() != Protocol.SQF) {
            return RejectReason.NOT_PERMITTED;
        }
        if (market.reference.classes.isUnknown(underlying)) {
            return RejectReason.UNKNOWN_SERIES;
        }
        return underlying == Directory.NONE || port.covers(market.reference.classes.get(underlying))
                ? null
                : RejectReason.NOT_PERMITTED;
    }

    private void answer(Port port, PortInput request, @Nullable RejectReason refusal) {
        if (refusal != null) {
            reports.rejected(request.port, request.id(), refusal);
        } else {
            resent.remember(port, request);
            reports.done(request);
        }
    }
}
