package org.breakwater.engine.reference;

import java.util.List;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Measure;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineLimit;
import org.breakwater.engine.messages.input.DefinePrimary;
import org.breakwater.engine.messages.input.DefineQuoteLimit;

/** Checks and applies the definitions of limits and of Primary Market Makers, whose names each have two parts. */
final class RiskRegistrar {
    private static final long MAX_WINDOW = 24 * 3_600 * Times.SECOND;
    private static final int MAX_COUNT = 10_000_000;

    private final ReferenceData data;

    RiskRegistrar(ReferenceData data) {
        this.data = data;
    }

    void primary(DefinePrimary definition) throws BadDefinitionException {
        int slash = definition.name.indexOf('/');
        Registrar.check(slash > 0, "an appointment is named CLASS/VENUE");
        OptionClass underlying = data.classes.require(definition.name.substring(0, slash));
        Venue venue = data.venues.require(definition.name.substring(slash + 1));
        Identifier badge = data.identifiers.require(definition.badge);
        Registrar.check(venue.rules().proRata(), venue + " allocates by time, and has no Primary Market Makers");
        Registrar.check(badge.isBadge() && badge.isSetUpOn(venue), badge + " is not a badge on " + venue);
        Primary primary = data.primaries.findOr(definition.name, number -> new Primary(number, definition.name, venue));
        primary.badge = badge;
        data.primaries.list(primary);
        underlying.primaries = Stream.concat(underlying.primaries.stream(), Stream.of(primary))
                .distinct()
                .toList();
    }

    void limit(DefineLimit definition) throws BadDefinitionException {
        Member member = new Registrar(data).ownerIn(definition.name, "limit");
        Registrar.check(
                definition.counts.code() <= Measure.PURGES.code(),
                "a market-wide limit counts orders, contracts or purges");
        Registrar.check(definition.max >= 0 && definition.max <= MAX_COUNT, "a limit is from 0 to " + MAX_COUNT);
        Registrar.check(
                definition.window >= Times.MILLISECOND && definition.window <= MAX_WINDOW,
                "a limit's window is from 1ms to 24h");
        List<Identifier> identifiers = definition.identifiers.isEmpty()
                ? List.of()
                : new Registrar(data).identifiersOf(member, definition.identifiers);
        long venues = Venue.setOf(data.venues.require(definition.venues));
        Limit limit = data.limits.findOr(definition.name, number -> new Limit(number, definition.name, member));
        Registrar.check(
                data.limits.find(limit.number()) == null || limit.counts == definition.counts,
                "what it counts cannot change once it is listed; use a new name");
        limit.counts = definition.counts;
        limit.max = definition.max;
        limit.window = definition.window;
        limit.cancels = definition.cancel;
        limit.identifiers = identifiers;
        limit.venues = venues;
        data.limits.list(limit);
        member.limits = Stream.concat(Stream.of(member.limits), Stream.of(limit))
                .distinct()
                .toArray(Limit[]::new);
    }

    void quoteLimit(DefineQuoteLimit definition) throws BadDefinitionException {
        int slash = definition.name.indexOf('/');
        Identifier badge = data.identifiers.require(slash < 0 ? definition.name : definition.name.substring(0, slash));
        int underlying = slash < 0
                ? Directory.NONE
                : data.classes.require(definition.name.substring(slash + 1)).number();
        Thresholds thresholds = new Thresholds(
                definition.window, definition.percentage, definition.volume, definition.delta, definition.vega);
        Registrar.check(badge.isBadge(), badge + " is a mnemonic, and has no quotes");
        Registrar.check(thresholds.isValid(), Thresholds.RULE);
        QuoteLimit limit =
                data.quoteLimits.findOr(definition.name, number -> new QuoteLimit(number, definition.name, thresholds));
        limit.thresholds = thresholds;
        data.quoteLimits.list(limit);
        badge.quoteLimits.put(underlying, limit);
    }
}
