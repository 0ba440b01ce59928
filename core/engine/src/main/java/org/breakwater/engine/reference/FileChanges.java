package org.breakwater.engine.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.NameKind;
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
        return between(current, file, series -> false);
    }

    /**
     * The commands, with a withdrawal of whatever has expired, even if the file still has it or an operator listed it.
     */
    public static List<Definition> between(History current, List<Definition> file, Predicate<Definition> hasExpired)
            throws BadDefinitionException {
        Map<Key, byte[]> filed = lastFiled(current, hasExpired);
        List<Definition> changes = new ArrayList<>();
        Encoder encoder = new Encoder();
        for (Definition definition : file) {
            if (!hasExpired.test(definition)
                    && !Arrays.equals(
                            filed.remove(new Key(definition.kind(), definition.name)), bytesOf(definition, encoder))) {
                changes.add(definition);
            }
        }
        filed.keySet().stream()
                .sorted(Comparator.comparing(Key::kind).reversed())
                .forEach(key -> changes.add(withdrawalOf(key)));
        if (!changes.isEmpty()) {
            current.after(changes);
        }
        return changes;
    }

    private static Map<Key, byte[]> lastFiled(History current, Predicate<Definition> hasExpired) {
        Map<Key, byte[]> filed = new LinkedHashMap<>();
        Encoder encoder = new Encoder();
        current.forEach(definition -> {
            Key key = new Key(definition.kind(), definition.name);
            if (definition instanceof Withdraw) {
                filed.remove(key);
            } else if (definition.operator.isEmpty() || hasExpired.test(definition)) {
                filed.put(key, bytesOf(definition, encoder));
            }
        });
        return filed;
    }

    private static byte[] bytesOf(Definition definition, Encoder encoder) {
        encoder.clear();
        encoder.write(definition);
        return encoder.toByteArray();
    }

    private static Withdraw withdrawalOf(Key key) {
        Withdraw withdraw = new Withdraw();
        withdraw.kind = key.kind();
        withdraw.name = key.name();
        return withdraw;
    }
}
