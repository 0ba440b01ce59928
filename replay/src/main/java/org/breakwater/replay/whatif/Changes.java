package org.breakwater.replay.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.TextFields;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Ticks;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineClass;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.SetElection;
import org.breakwater.engine.protections.Timeouts;
import org.breakwater.engine.reference.OptionClass;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Venue;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The settings to try, each as its option was typed.
 *
 * @param ranges {@code [VENUE:][CATEGORY=]AMOUNT}, where the amount may be {@code none}
 * @param flashes {@code [VENUE=]DURATION}
 * @param timeouts {@code PORT=DURATION}
 * @param elections {@code PORT=true} or {@code PORT=false}
 * @param levels {@code [CLASS=]N}, for Price Level Protection
 * @param rules the version of the rules, if it is not to be the recorded one
 */
public record Changes(
        List<String> ranges,
        List<String> flashes,
        List<String> timeouts,
        List<String> elections,
        List<String> levels,
        OptionalInt rules) {
    private static final Pattern RANGE = Pattern.compile("(?:([^:=]+)[:=])??(?:((?:non-|all-)?penny)=)?([^:=]+)");
    private static final Pattern FOR_ALL_OR_ONE = Pattern.compile("(?:([^=]+)=)?([^=]+)");
    private static final Pattern FOR_ONE = Pattern.compile("([^=]+)=([^=]+)");

    private static final Pattern LEVELS = Pattern.compile("(?:([^=]+)=)?([1-9]|10)");

    public Changes {
        if (Stream.of(ranges, flashes, timeouts, elections, levels).allMatch(List::isEmpty) && rules.isEmpty()) {
            throw new InputException(
                    "give something to change: --trade-range, --flash, --timeout, --election, --price-levels or --rules");
        }
        if (rules.isPresent() && (rules.getAsInt() < 1 || rules.getAsInt() > Engine.RULES_VERSION)) {
            throw new InputException("--rules: the versions of the rules are 1 to " + Engine.RULES_VERSION);
        }
    }

    /** The definitions that put the changes into effect, for whatever is listed so far. */
    List<Definition> definitionsFor(ReferenceData reference) {
        List<Definition> definitions = new ArrayList<>();
        reference.venues.listed().forEach(venue -> definitions.add(changed(venue)));
        reference.classes.listed().stream()
                .filter(underlying -> levelsOf(underlying) != underlying.priceLevels())
                .forEach(underlying -> definitions.add(changed(underlying)));
        for (String each : elections) {
            Matcher parts = parts(FOR_ONE, each, "--election", "PORT=true or PORT=false");
            SetElection election = new SetElection();
            election.name = parts.group(1);
            election.cancelOnDisconnect = parse(TextFields::yesOrNo, parts.group(2)) ? Election.TRUE : Election.FALSE;
            if (reference.ports.listed(reference.number(NameKind.PORT, election.name)) != null) {
                definitions.add(election);
            }
        }
        return definitions;
    }

    /** The timeout that a port's logins are to ask for, or {@link Times#NONE}. */
    long timeoutOf(Port port) {
        long chosen = Times.NONE;
        for (String each : timeouts) {
            Matcher parts = parts(FOR_ONE, each, "--timeout", "PORT=5s");
            chosen = parts.group(1).equals(port.name()) ? parse(Times::parseDuration, parts.group(2)) : chosen;
        }
        Timeouts allowed = Timeouts.of(port.protocol());
        if (chosen != Times.NONE && !allowed.allows(chosen)) {
            throw new InputException("for " + port + " " + allowed.range());
        }
        return chosen;
    }

    /** A name that the day never had must not pass for a change that made no difference. */
    void requireKnown(ReferenceData reference) {
        Stream.concat(ranges.stream().map(RANGE::matcher), flashes.stream().map(FOR_ALL_OR_ONE::matcher))
                .filter(parts -> parts.matches() && parts.group(1) != null)
                .forEach(parts -> requireKnown(reference, NameKind.VENUE, parts.group(1)));
        levels.stream()
                .map(FOR_ALL_OR_ONE::matcher)
                .filter(parts -> parts.matches() && parts.group(1) != null)
                .forEach(parts -> requireKnown(reference, NameKind.CLASS, parts.group(1)));
        Stream.concat(timeouts.stream(), elections.stream())
                .forEach(each -> requireKnown(
                        reference,
                        NameKind.PORT,
                        parts(FOR_ONE, each, "a port's setting", "PORT=VALUE").group(1)));
    }

    private int levelsOf(OptionClass underlying) {
        int chosen = underlying.priceLevels();
        for (String each : levels) {
            Matcher parts =
                    parts(LEVELS, each, "--price-levels", "3 or XYZ=3, and from 1 to " + OptionClass.MAX_PRICE_LEVELS);
            chosen = names(parts.group(1), underlying.name()) ? Integer.parseInt(parts.group(2)) : chosen;
        }
        return chosen;
    }

    private DefineClass changed(OptionClass underlying) {
        DefineClass changed = new DefineClass();
        changed.name = underlying.name();
        changed.ticks = underlying.ticks();
        changed.leggingLegs = underlying.leggingLegs();
        changed.priceLevels = levelsOf(underlying);
        return changed;
    }

    private DefineVenue changed(Venue venue) {
        DefineVenue changed = venue.definition();
        for (String each : flashes) {
            Matcher parts = parts(FOR_ALL_OR_ONE, each, "--flash", "500ms or ISE=500ms");
            changed.flash =
                    names(parts.group(1), venue.name()) ? parse(Times::parseDuration, parts.group(2)) : changed.flash;
        }
        for (String each : ranges) {
            Matcher parts = parts(RANGE, each, "--trade-range", "0.25, penny=0.10 or ISE:penny=0.10");
            long amount = parts.group(3).equals("none") ? Price.NONE : parse(Price::parse, parts.group(3));
            Predicate<Ticks> chosen =
                    category -> names(parts.group(1), venue.name()) && names(parts.group(2), category.label());
            changed.nonPennyRange = chosen.test(Ticks.NON_PENNY) ? amount : changed.nonPennyRange;
            changed.pennyRange = chosen.test(Ticks.PENNY) ? amount : changed.pennyRange;
            changed.allPennyRange = chosen.test(Ticks.ALL_PENNY) ? amount : changed.allPennyRange;
        }
        return changed;
    }

    private static void requireKnown(ReferenceData reference, NameKind kind, String name) {
        new Filters(Map.of(kind, name), Optional.empty(), Set.of()).requireKnown(reference);
    }

    private static boolean names(@Nullable String typed, String name) {
        return typed == null || typed.equals(name);
    }

    private static Matcher parts(Pattern pattern, String typed, String option, String example) {
        Matcher parts = pattern.matcher(typed);
        if (!parts.matches()) {
            throw new InputException(option + ": '" + typed + "' should be like " + example);
        }
        return parts;
    }

    private static <T> T parse(Function<String, T> parser, String typed) {
        try {
            return parser.apply(typed);
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }
}
