package org.breakwater.replay.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.breakwater.config.text.Yaml;
import org.breakwater.engine.Engine;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.codec.TextFields;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Side;
import org.breakwater.engine.reference.ReferenceData;

/** A {@code book} step: the size displayed at each price, best first. */
final class BookCheck {
    private final Yaml fields;
    private final Book book;

    BookCheck(Yaml fields, Map<String, Yaml> defaults, Engine engine) {
        this.fields = fields.only("venue", "series", "bids", "asks");
        Yaml series = fields.find("series")
                .or(() -> Optional.ofNullable(defaults.get("series")))
                .orElseGet(() -> fields.get("series"));
        ReferenceData reference = engine.reference();
        book = engine.market()
                .books
                .of(
                        reference.venues.get(numberOf(fields.get("venue"), NameKind.VENUE, reference)),
                        reference.series.get(numberOf(series, NameKind.SERIES, reference)));
    }

    void check(Consumer<ScenarioFailure> failures) {
        check("bids", Side.BUY, failures);
        check("asks", Side.SELL, failures);
    }

    private void check(String key, Side side, Consumer<ScenarioFailure> failures) {
        List<String> expected =
                fields.get(key).list().stream().map(BookCheck::level).toList();
        List<String> actual = book.depth(side).entrySet().stream()
                .map(level -> level(level.getKey(), level.getValue()))
                .toList();
        if (!expected.equals(actual)) {
            failures.accept(new ScenarioFailure(
                    fields.get(key), "the " + key + " differ", expected, actual, fields.get(key), actual));
        }
    }

    private static String level(Yaml level) {
        List<Yaml> pair = level.list();
        if (pair.size() != 2) {
            throw level.error("a level is [price, size]");
        }
        return level(
                pair.get(0).as(Price::parse), pair.get(1).as(text -> TextFields.wholeNumber(text, Long.MAX_VALUE)));
    }

    private static String level(long price, long qty) {
        return "[" + Price.format(price) + ", " + qty + "]";
    }

    private static int numberOf(Yaml name, NameKind kind, Directory directory) {
        int number = directory.number(kind, name.text());
        if (number == Directory.UNKNOWN) {
            throw name.error("there is no " + kind.noun() + " '" + name.text() + "'");
        }
        return number;
    }
}
