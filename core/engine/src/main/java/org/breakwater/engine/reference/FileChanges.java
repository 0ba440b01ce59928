package org.breakwater.engine.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.input.DefineSeries;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Withdraw;

/**
 * Turns an exchange file into commands for what has changed since the file was last read. What operators have defined
 * since stands, unless the file's own entry for it changes.
 */
public final class FileChanges {
    private record Key(NameKind kind, String name) {}

    private FileChanges() {}

    /** The commands, which are all sure to be accepted. */
    public static List<Definition> between(History current, List<Definition> file) throws BadDefinitionException {
        return between(current, file, LocalDate.EPOCH);
    }

    /**
     * The same, with a withdrawal of each series that expired before today, even if the file or an operator lists it.
     */
    public static List<Definition> between(History current, List<Definition> file, LocalDate today)
            throws BadDefinitionException {
        Map<Key, byte[]> filed = lastFiled(current);
        BitSet kept = new BitSet();
        List<Definition> changes = new ArrayList<>();
        for (Definition definition : file) {
            boolean differs = definition instanceof DefineSeries series
                    ? differs(series, current, today, kept)
                    : !Arrays.equals(filed.remove(keyOf(definition)), Encoder.encode(definition));
            if (differs) {
                changes.add(definition);
            }
        }
        Stream<Key> series = current.series()
                .all()
                .filter(each -> !each.isWithdrawn() && !kept.get(each.number()))
                .filter(each -> each.filed || each.expiryDay() < today.toEpochDay())
                .map(each -> new Key(NameKind.SERIES, each.name()));
        Stream.concat(filed.keySet().stream(), series)
                .sorted(Comparator.comparing(Key::kind).reversed())
                .forEach(key -> changes.add(withdrawalOf(key)));
        if (!changes.isEmpty()) {
            current.after(changes);
        }
        return changes;
    }

    /** A series that the file still has is noted by its number. */
    private static boolean differs(DefineSeries definition, History current, LocalDate today, BitSet kept) {
        Osi option;
        try {
            option = Osi.parse(definition.name);
        } catch (IllegalArgumentException refusedWithTheChanges) {
            return true;
        }
        if (option.expiry().isBefore(today)) {
            return false;
        }
        Series listed = current.series().find(option);
        if (listed != null) {
            kept.set(listed.number());
        }
        return listed == null || !listed.filed || !listed.underlying().name().equals(definition.underlying);
    }

    private static Map<Key, byte[]> lastFiled(History current) {
        Map<Key, byte[]> filed = new LinkedHashMap<>();
        current.forEachButSeries(definition -> {
            if (definition instanceof Withdraw) {
                filed.remove(keyOf(definition));
            } else if (definition.operator.isEmpty()) {
                filed.put(keyOf(definition), Encoder.encode(definition));
            }
        });
        return filed;
    }

    private static Key keyOf(Definition definition) {
        return new Key(definition.kind(), definition.name);
    }

    private static Withdraw withdrawalOf(Key key) {
        return ReferenceData.withdrawalOf(key.kind(), key.name());
    }
}
