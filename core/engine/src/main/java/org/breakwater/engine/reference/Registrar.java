package org.breakwater.engine.reference;

import java.util.List;
import java.util.regex.Pattern;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineClass;
import org.breakwater.engine.messages.input.DefineClearingMember;
import org.breakwater.engine.messages.input.DefineCrossMarket;
import org.breakwater.engine.messages.input.DefineGroup;
import org.breakwater.engine.messages.input.DefineIdentifier;
import org.breakwater.engine.messages.input.DefineLimit;
import org.breakwater.engine.messages.input.DefineMarket;
import org.breakwater.engine.messages.input.DefineMember;
import org.breakwater.engine.messages.input.DefinePort;
import org.breakwater.engine.messages.input.DefinePrimary;
import org.breakwater.engine.messages.input.DefineQuoteLimit;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.DefineVenue;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.SetElection;
import org.breakwater.engine.messages.input.SetTradeRange;

/** Checks a definition against what is listed, and only then applies it. */
final class Registrar {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]*");
    private static final int MAX_NAME = 32;
    private static final int MAX_IDENTIFIER = 8;
    // The widths of the fields that carry these names on the wire.
    private static final int MAX_COMP_ID = 20;
    private static final int MAX_UNDERLYING = 13;
    private static final int MAX_BINARY_USER = 6;
    private static final int MAX_BINARY_IDENTIFIER = 4;

    private final ReferenceData data;

    Registrar(ReferenceData data) {
        this.data = data;
    }

    void apply(Definition definition) throws BadDefinitionException {
        switch (definition.type()) {
            case DEFINE_VENUE -> venue((DefineVenue) definition);
            case DEFINE_MARKET -> market((DefineMarket) definition);
            case DEFINE_CROSS_MARKET -> crossMarket((DefineCrossMarket) definition);
            case DEFINE_CLASS -> optionClass((DefineClass) definition);
            case DEFINE_SERIES -> series((DefineSeries) definition);
            case DEFINE_CLEARING_MEMBER -> clearingMember((DefineClearingMember) definition);
            case DEFINE_MEMBER -> member((DefineMember) definition);
            case DEFINE_IDENTIFIER -> identifier((DefineIdentifier) definition);
            case DEFINE_GROUP -> group((DefineGroup) definition);
            case DEFINE_PORT -> port((DefinePort) definition);
            case SET_ELECTION -> election((SetElection) definition);
            case SET_TRADE_RANGE -> tradeRange((SetTradeRange) definition);
            case DEFINE_PRIMARY -> new RiskRegistrar(data).primary((DefinePrimary) definition);
            case DEFINE_LIMIT -> new RiskRegistrar(data).limit((DefineLimit) definition);
            case DEFINE_QUOTE_LIMIT -> new RiskRegistrar(data).quoteLimit((DefineQuoteLimit) definition);
            case WITHDRAW -> withdraw(definition);
            default -> throw new IllegalArgumentException(definition.type() + " is not a definition");
        }
    }

    private void venue(DefineVenue definition) throws BadDefinitionException {
        checkName(definition.name, MAX_COMP_ID);
        Venue venue =
                data.venues.findOr(definition.name, number -> new Venue(number, definition.name, definition.rulebook));
        check(venue.number() <= Venue.MAX_VENUES, "an engine hosts at most " + Venue.MAX_VENUES + " venues");
        checkUnchanged(venue.rulebook() == definition.rulebook, "rulebook");
        check(
                definition.flash == Times.NONE || (definition.flash > 0 && definition.flash <= Venue.MAX_FLASH_NANOS),
                "a Flash lasts more than 0 and at most 1s");
        for (long amount : new long[] {definition.nonPennyRange, definition.pennyRange, definition.allPennyRange}) {
            checkRange(amount);
        }
        check(
                definition.auction == Times.NONE
                        || (definition.auction >= Venue.DEFAULT_AUCTION_NANOS && definition.auction <= Times.SECOND),
                "an auction lasts from 100ms to 1s");
        check(
                definition.openingRange == Price.NONE
                        || (definition.openingRange >= 0 && definition.openingRange <= Price.MAX),
                "an opening range is from 0 to 99999.99");
        venue.set(definition, Schedule.of(definition, data.zones));
        data.venues.list(venue);
        data.updateVenues();
    }

    private void tradeRange(SetTradeRange definition) throws BadDefinitionException {
        checkRange(definition.amount);
        data.venues.require(definition.name).setTradeRange(definition.category, definition.amount);
    }

    private void market(DefineMarket definition) throws BadDefinitionException {
        checkName(definition.name, MAX_COMP_ID);
        AwayMarket market = data.markets.findOr(definition.name, number -> new AwayMarket(number, definition.name));
        market.rank = definition.rank;
        data.markets.list(market);
        data.updateVenues();
    }

    private void crossMarket(DefineCrossMarket definition) throws BadDefinitionException {
        List<Venue> venues = data.venues.require(definition.venues);
        for (Venue venue : venues) {
            check(venue.rulebook() == Rulebook.ISE, venue + " is under the nom rulebook, which is never cross-market");
        }
        data.crossMarket = Venue.setOf(venues);
    }

    private void optionClass(DefineClass definition) throws BadDefinitionException {
        checkName(definition.name, MAX_UNDERLYING);
        check(
                definition.priceLevels >= 0 && definition.priceLevels <= OptionClass.MAX_PRICE_LEVELS,
                "priceLevels is from 1 to " + OptionClass.MAX_PRICE_LEVELS);
        check(
                definition.leggingLegs == 0
                        || (definition.leggingLegs >= 2 && definition.leggingLegs <= OptionClass.MAX_LEGS),
                "leggingLegs is from 2 to " + OptionClass.MAX_LEGS);
        OptionClass underlying =
                data.classes.findOr(definition.name, number -> new OptionClass(number, definition.name));
        underlying.ticks = definition.ticks;
        underlying.priceLevels = definition.priceLevels > 0 ? definition.priceLevels : OptionClass.USUAL_PRICE_LEVELS;
        underlying.leggingLegs = definition.leggingLegs > 0 ? definition.leggingLegs : OptionClass.USUAL_LEGGING_LEGS;
        data.classes.list(underlying);
    }

    private void series(DefineSeries definition) throws BadDefinitionException {
        Osi option;
        try {
            option = Osi.parse(definition.name);
        } catch (IllegalArgumentException e) {
            throw new BadDefinitionException(String.valueOf(e.getMessage()));
        }
        check(option.strike() > 0, "a strike is above 0");
        OptionClass underlying = data.classes.require(definition.underlying);
        Series series = data.series.find(option);
        checkUnchanged(series == null || series.underlying().equals(underlying), "class");
        int number = series == null ? data.series.size() + 1 : series.number();
        data.beforeChangingSeries(number);
        if (series == null) {
            int expiryDay = (int) option.expiry().toEpochDay();
            series = data.series.add(number, option.root(), expiryDay, option.call(), option.strike(), underlying);
        } else {
            data.series.list(series);
        }
        series.filed |= definition.operator.isEmpty();
    }

    private void clearingMember(DefineClearingMember definition) throws BadDefinitionException {
        checkName(definition.name, MAX_NAME);
        ClearingMember clearing =
                data.clearingMembers.findOr(definition.name, number -> new ClearingMember(number, definition.name));
        clearing.notifyReentry = definition.notifyReentry;
        data.clearingMembers.list(clearing);
    }

    private void member(DefineMember definition) throws BadDefinitionException {
        checkName(definition.name, MAX_NAME);
        Member member = data.members.findOr(definition.name, number -> new Member(number, definition.name));
        member.clearing = definition.clearing.isEmpty() ? null : data.clearingMembers.require(definition.clearing);
        member.selfTrade = definition.selfTrade;
        member.maxOrders = definition.maxOrders > 0 ? definition.maxOrders : Member.USUAL_MAX_ORDERS;
        data.largestMaxOrders = Math.max(data.largestMaxOrders, member.maxOrders);
        data.members.list(member);
    }

    private void identifier(DefineIdentifier definition) throws BadDefinitionException {
        checkName(definition.name, MAX_IDENTIFIER);
        Member member = data.members.require(definition.member);
        Identifier identifier = data.identifiers.findOr(
                definition.name, number -> new Identifier(number, definition.name, member, definition.badge));
        checkUnchanged(identifier.member().equals(member), "member");
        checkUnchanged(identifier.isBadge() == definition.badge, "kind (mnemonic or badge)");
        identifier.venues = Venue.setOf(data.venues.require(definition.venues));
        data.identifiers.list(identifier);
    }

    private void group(DefineGroup definition) throws BadDefinitionException {
        Member member = ownerIn(definition.name, "group");
        Group group = data.groups.findOr(definition.name, number -> new Group(number, definition.name));
        group.identifiers = identifiersOf(member, definition.identifiers);
        data.groups.list(group);
    }

    private void port(DefinePort definition) throws BadDefinitionException {
        boolean quoting = definition.protocol == Protocol.SQF;
        boolean binary = quoting || definition.protocol == Protocol.OTTO;
        if (definition.protocol == Protocol.TICKET) {
            check(
                    definition.name.equals(Directory.nameWithin(definition.member, definition.venue)),
                    "an order ticket is named MEMBER/VENUE");
        } else {
            checkName(definition.name, binary ? MAX_BINARY_USER : MAX_COMP_ID);
        }
        Member member = data.members.require(definition.member);
        Venue venue = data.venues.require(definition.venue);
        boolean copying = definition.protocol == Protocol.DROP;
        List<Identifier> identifiers = copying
                ? data.identifiers.require(definition.identifiers)
                : identifiersOf(member, definition.identifiers);
        for (Identifier identifier : identifiers) {
            check(
                    member.maySee(identifier.member()),
                    identifier + " belongs to " + identifier.member() + ", which " + member + " does not clear for");
            check(copying || identifier.isSetUpOn(venue), identifier + " is not set up on " + venue);
            check(!quoting || identifier.isBadge(), identifier + " is a mnemonic, and an SQF port takes only badges");
            check(
                    !binary || identifier.name().length() <= MAX_BINARY_IDENTIFIER,
                    identifier + " is longer than the 4 characters that OTTO and SQF carry");
        }
        check(quoting || definition.underlyings.isEmpty(), "only an SQF port has underlyings");
        checkElection(definition.protocol, definition.cancelOnDisconnect);
        List<OptionClass> underlyings = data.classes.require(definition.underlyings);
        Port port = data.ports.findOr(
                definition.name, number -> new Port(number, definition.name, member, definition.protocol, venue));
        checkUnchanged(port.member().equals(member), "member");
        checkUnchanged(port.protocol() == definition.protocol, "protocol");
        checkUnchanged(port.venue().equals(venue), "venue");
        port.identifiers = identifiers.toArray(Identifier[]::new);
        port.underlyings = underlyings;
        port.cancelOnDisconnect = definition.cancelOnDisconnect;
        data.ports.list(port);
    }

    private void election(SetElection definition) throws BadDefinitionException {
        Port port = data.ports.require(definition.name);
        checkElection(port.protocol(), definition.cancelOnDisconnect);
        port.cancelOnDisconnect = definition.cancelOnDisconnect;
    }

    private void withdraw(Definition definition) throws BadDefinitionException {
        if (definition.kind() == NameKind.CROSS_MARKET) {
            data.crossMarket = 0;
        } else if (definition.kind() == NameKind.SERIES) {
            Series series = data.series.require(definition.name);
            data.beforeChangingSeries(series.number());
            series.withdrawn(true);
            series.filed = false;
        } else {
            data.registry(definition.kind()).require(definition.name).withdrawn(true);
        }
    }

    Member ownerIn(String name, String noun) throws BadDefinitionException {
        int slash = name.indexOf('/');
        check(slash > 0, "a " + noun + " is named MEMBER/" + noun);
        checkName(name.substring(slash + 1), MAX_NAME);
        return data.members.require(name.substring(0, slash));
    }

    List<Identifier> identifiersOf(Member member, List<String> names) throws BadDefinitionException {
        check(!names.isEmpty(), "it needs at least one identifier");
        List<Identifier> identifiers = data.identifiers.require(names);
        for (Identifier identifier : identifiers) {
            check(
                    identifier.member().equals(member),
                    identifier + " belongs to " + identifier.member() + ", not " + member);
        }
        return identifiers;
    }

    private static void checkRange(long amount) throws BadDefinitionException {
        check(
                amount == Price.NONE || (amount > 0 && amount <= Price.MAX),
                "a trade range is above 0 and at most 99999.99");
    }

    private static void checkElection(Protocol protocol, Election election) throws BadDefinitionException {
        check(
                protocol != Protocol.SQF || election != Election.FALSE,
                "an SQF port always loses its quotes on a disconnect");
        check(protocol != Protocol.TICKET || election != Election.TRUE, "an order ticket has no connection to lose");
        check(protocol != Protocol.DROP || election != Election.TRUE, "a drop copy has no orders to cancel");
    }

    private static void checkName(String name, int maxLength) throws BadDefinitionException {
        check(
                name.length() <= maxLength && NAME.matcher(name).matches(),
                "the name must be 1 to " + maxLength
                        + " letters, digits, '_', '.' or '-', and begin with a letter or digit");
    }

    /** The journal and the members' message streams already know the name by these. */
    private static void checkUnchanged(boolean same, String what) throws BadDefinitionException {
        check(same, "its " + what + " cannot change once it is listed; use a new name");
    }

    static void check(boolean condition, String otherwise) throws BadDefinitionException {
        if (!condition) {
            throw new BadDefinitionException(otherwise);
        }
    }
}
