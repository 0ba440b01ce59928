package org.breakwater.config;

import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.breakwater.config.text.Yaml;
import org.breakwater.config.text.YamlFields;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.SelfTrade;
import org.breakwater.engine.messages.Ticks;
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
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.engine.reference.Series;
import org.breakwater.replay.text.InputException;

/** Turns an exchange file's reference data into definitions, and has the engine's own checks judge each at its line. */
public final class ListingReader {
    /** Each is a definition, or a series that stands for one, since there may be a million of those. */
    private final List<Object> entries = new ArrayList<>();

    private final ReferenceData reference = new ReferenceData();

    public ListingReader(Yaml root) {
        if (root.get("venues").map().isEmpty()) {
            throw root.get("venues").error("there must be at least one venue");
        }
        root.mapAt("venues").forEach(this::venue);
        root.find("crossMarket").ifPresent(this::crossMarket);
        root.listAt("awayMarkets").forEach(this::market);
        root.mapAt("classes").forEach(this::optionClass);
        root.mapAt("clearingMembers").forEach(this::clearingMember);
        root.mapAt("members").forEach(this::member);
        root.mapAt("clearingMembers").forEach(this::dropCopies);
        root.mapAt("classes")
                .forEach((name, yaml) ->
                        yaml.mapAt("primaryMarketMaker").forEach((venue, badge) -> primary(name + "/" + venue, badge)));
    }

    public List<Definition> definitions() {
        return new AbstractList<>() {
            @Override
            public Definition get(int index) {
                return entries.get(index) instanceof Series series
                        ? series.definition()
                        : (Definition) entries.get(index);
            }

            @Override
            public int size() {
                return entries.size();
            }
        };
    }

    public ReferenceData reference() {
        return reference;
    }

    private void venue(String name, Yaml yaml) {
        yaml.only("rulebook", "flash", "auction", "tradeRange", "openingRange", "schedule");
        DefineVenue venue = new DefineVenue();
        venue.rulebook = yaml.get("rulebook").as(Rulebook.WORDS::ofLabel);
        venue.flash =
                yaml.find("flash").map(flash -> flash.as(Times::parseDuration)).orElse(Times.NONE);
        yaml.find("tradeRange").ifPresent(ranges -> {
            ranges.only(Ticks.WORDS.labels());
            venue.nonPennyRange = range(ranges, Ticks.NON_PENNY);
            venue.pennyRange = range(ranges, Ticks.PENNY);
            venue.allPennyRange = range(ranges, Ticks.ALL_PENNY);
        });
        venue.auction = yaml.find("auction")
                .map(auction -> auction.as(Times::parseDuration))
                .orElse(Times.NONE);
        venue.openingRange =
                yaml.find("openingRange").map(amount -> amount.as(Price::parse)).orElse(Price.NONE);
        yaml.find("schedule").ifPresent(schedule -> ScheduleReader.read(schedule, venue));
        add(venue, name, yaml);
    }

    private static long range(Yaml ranges, Ticks category) {
        return ranges.find(category.label())
                .map(amount -> amount.as(Price::parse))
                .orElse(Price.NONE);
    }

    private void crossMarket(Yaml yaml) {
        DefineCrossMarket crossMarket = new DefineCrossMarket();
        crossMarket.venues = yaml.texts();
        add(crossMarket, "venues", yaml);
    }

    private void market(Yaml yaml) {
        DefineMarket market = new DefineMarket();
        market.rank = reference.markets.listed().size() + 1;
        add(market, yaml.text(), yaml);
    }

    private void optionClass(String name, Yaml yaml) {
        yaml.only("ticks", "series", "seriesFile", "primaryMarketMaker", "priceLevels", "leggingLegs");
        DefineClass underlying = new DefineClass();
        underlying.ticks = yaml.get("ticks").as(Ticks.WORDS::ofLabel);
        underlying.priceLevels = positive(yaml, "priceLevels");
        underlying.leggingLegs = positive(yaml, "leggingLegs");
        add(underlying, name, yaml);
        for (Yaml symbol : yaml.listAt("series")) {
            series(name, Osi.unpadded(symbol.text()), symbol::error);
        }
        yaml.find("seriesFile").ifPresent(named -> {
            Path file = named.as(named.file()::resolveSibling);
            try {
                SeriesFile.read(file, name)
                        .forEach(entry ->
                                series(name, entry.symbol(), cause -> new InputException(file, entry.line(), cause)));
            } catch (IOException e) {
                throw named.error(file + ": " + InputException.describe(e));
            }
        });
    }

    private void series(String underlying, String symbol, Function<String, InputException> error) {
        DefineSeries series = new DefineSeries();
        series.underlying = underlying;
        series.name = symbol;
        int before = reference.series.size();
        define(series, cause -> error.apply(reference.series.find(symbol) == null ? cause : twice(symbol)));
        if (reference.series.size() == before) {
            throw error.apply(twice(symbol));
        }
        entries.add(reference.series.get(before + 1));
    }

    private static String twice(String symbol) {
        return "series " + symbol + " is defined twice";
    }

    private void primary(String name, Yaml badge) {
        DefinePrimary primary = new DefinePrimary();
        primary.badge = badge.text();
        add(primary, name, badge);
    }

    /** These have the very fields of their commands. */
    private void limit(Definition limit, String name, Yaml yaml) {
        Stream.of("name", "operator").flatMap(key -> yaml.find(key).stream()).forEach(extra -> {
            throw extra.error("this key is not for an exchange file");
        });
        YamlFields.read(yaml, limit, reference, Map.of("name", yaml.key()));
        add(limit, name, yaml);
    }

    private void clearingMember(String name, Yaml yaml) {
        DefineClearingMember clearing = new DefineClearingMember();
        clearing.notifyReentry = yaml.only("notifyReentry", "ports")
                .find("notifyReentry")
                .map(Yaml::bool)
                .orElse(false);
        add(clearing, name, yaml);
    }

    /** A port belongs to a member, so a clearing member that has any is listed as one too. */
    private void dropCopies(String clearing, Yaml yaml) {
        yaml.mapAt("ports").forEach((port, settings) -> {
            if (settings.get("protocol").as(Protocol.WORDS::ofLabel) != Protocol.DROP) {
                throw settings.error("a clearing member's ports are drop copies");
            }
            if (reference.members.find(clearing) == null) {
                add(new DefineMember(), clearing, yaml);
            }
            port(clearing, port, settings);
        });
    }

    /** 0 if it is left out. */
    private static int positive(Yaml yaml, String key) {
        return yaml.find(key).map(value -> value.as(ListingReader::positive)).orElse(0);
    }

    private static int positive(String text) {
        if (!text.matches("[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number above 0");
        }
        return Integer.parseInt(text);
    }

    private void member(String name, Yaml yaml) {
        yaml.only(
                "clearing",
                "mnemonics",
                "badges",
                "groups",
                "ports",
                "selfTrade",
                "maxOrders",
                "limits",
                "quoteLimits");
        DefineMember member = new DefineMember();
        member.clearing = yaml.find("clearing").map(Yaml::text).orElse("");
        member.selfTrade = yaml.find("selfTrade")
                .map(whose -> whose.as(SelfTrade.WORDS::ofLabel))
                .orElse(SelfTrade.BADGE);
        member.maxOrders = positive(yaml, "maxOrders");
        add(member, name, yaml.find("clearing").orElse(yaml));
        yaml.mapAt("mnemonics").forEach((mnemonic, venues) -> identifier(name, mnemonic, false, venues));
        yaml.mapAt("badges").forEach((badge, venues) -> identifier(name, badge, true, venues));
        yaml.mapAt("groups").forEach((group, identifiers) -> group(Directory.nameWithin(name, group), identifiers));
        yaml.mapAt("ports").forEach((port, settings) -> port(name, port, settings));
        yaml.mapAt("limits").forEach((limit, settings) -> limit(new DefineLimit(), name + "/" + limit, settings));
        yaml.mapAt("quoteLimits").forEach((badge, settings) -> {
            if (!yaml.mapAt("badges").containsKey(badge.replaceFirst("/.*", ""))) {
                throw settings.error("'" + badge + "' is not one of " + name + "'s badges, or BADGE/CLASS");
            }
            limit(new DefineQuoteLimit(), badge, settings);
        });
    }

    private void identifier(String member, String name, boolean badge, Yaml venues) {
        DefineIdentifier identifier = new DefineIdentifier();
        identifier.member = member;
        identifier.badge = badge;
        identifier.venues = venues.texts();
        add(identifier, name, venues);
    }

    private void group(String name, Yaml identifiers) {
        DefineGroup group = new DefineGroup();
        group.identifiers = identifiers.texts();
        add(group, name, identifiers);
    }

    private void port(String member, String name, Yaml yaml) {
        yaml.only("protocol", "venue", "identifiers", "underlyings", "cancelOnDisconnect");
        DefinePort port = new DefinePort();
        port.member = member;
        port.protocol = yaml.get("protocol").as(Protocol.WORDS::ofLabel);
        port.venue = yaml.get("venue").text();
        port.identifiers =
                port.protocol == Protocol.DROP && yaml.find("identifiers").isEmpty()
                        ? List.of()
                        : yaml.get("identifiers").texts();
        port.underlyings = yaml.find("underlyings").map(Yaml::texts).orElse(List.of());
        port.cancelOnDisconnect = yaml.find("cancelOnDisconnect")
                .map(elected -> elected.bool() ? Election.TRUE : Election.FALSE)
                .orElse(Election.UNSET);
        add(port, name, yaml);
    }

    private void add(Definition definition, String name, Yaml at) {

        definition.name = name;

        if (definition.kind() != NameKind.CROSS_MARKET
                && reference.number(definition.kind(), name) != Directory.UNKNOWN) {
            throw at.error(definition.kind().noun() + " " + name + " is defined twice");
        }
        define(definition, at::error);
        entries.add(definition);
    }

    private void define(Definition definition, Function<String, InputException> error) {
        try {
            reference.define(definition);
        } catch (BadDefinitionException e) {
            throw error.apply(definition.kind().noun() + " " + definition.name + ": " + e.getMessage());
        }
    }
}
