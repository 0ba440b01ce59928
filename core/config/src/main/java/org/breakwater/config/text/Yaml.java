package org.breakwater.config.text;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.breakwater.engine.codec.TextFields;
import org.breakwater.replay.text.InputException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.CollectionNode;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * A place in a YAML file. A scalar is always the text that was typed, so {@code NO}, {@code 0123} and {@code 1.10} are
 * never turned into something else.
 */
public final class Yaml {
    private static final int MAX_CHARACTERS = 64 << 20;
    private static final int MAX_ALIASES = 1_000;

    private final Path file;
    private final Node node;
    private final Node key;

    private Yaml(Path file, Node node, Node key) {
        this.file = file;
        this.node = node;
        this.key = key;
    }

    public static Yaml read(Path file) {
        try (Reader text = TextFiles.open(file)) {
            if (Files.size(file) > MAX_CHARACTERS) {
                throw new InputException(file + ": a YAML file is at most 64 MiB");
            }
            return read(file, text);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    /** The file is only named, in errors. */
    public static Yaml read(Path file, Reader text) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(MAX_CHARACTERS)
                .setMaxAliasesForCollections(MAX_ALIASES)
                .build();
        try {
            Node root = new Composer(
                            settings,
                            new BoundedParser(file, new ParserImpl(settings, new StreamReader(settings, text))))
                    .getSingleNode()
                    .orElseThrow(() -> new InputException(file, 1, "the file is empty"));
            return new Yaml(file, root, root);
        } catch (MarkedYamlEngineException e) {
            throw new InputException(
                    file,
                    e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1),
                    "not valid YAML: " + e.getProblem());
        } catch (YamlEngineException e) {
            throw new InputException(file + ": not valid YAML: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            throw new InputException(file + " is too large for Java's heap; raise it with -Xmx");
        }
    }

    public Path file() {
        return file;
    }

    public Yaml key() {
        return new Yaml(file, key, key);
    }

    /** Of its key, if it has one. */
    public int line() {
        return key.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    }

    /** Where a list is in the text, counted in code points. */
    public record Span(int start, int end, int column, boolean inBlockStyle) {}

    public Span span() {
        // The end mark of a block takes in the comments and blank lines after it.
        Node last = node;
        while (last instanceof CollectionNode<?> block && block.getFlowStyle() == FlowStyle.BLOCK) {
            Object item = block.getValue().get(block.getValue().size() - 1);
            last = item instanceof NodeTuple entry ? entry.getValueNode() : (Node) item;
        }
        Mark start = node.getStartMark().orElseThrow();
        return new Span(
                start.getIndex(), last.getEndMark().orElseThrow().getIndex(), start.getColumn(), !last.equals(node));
    }

    public InputException error(String cause) {
        return new InputException(file, line(), cause);
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    public boolean isText() {
        return node instanceof ScalarNode;
    }

    public String text() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw error(subject() + " should be a single value");
    }

    /** The text as a parser reads it. What the parser complains of is given this place. */
    public <T> T as(Function<String, T> parser) {
        try {
            return parser.apply(text());
        } catch (IllegalArgumentException e) {
            throw error((key.equals(node) ? "" : subject() + ": ") + e.getMessage());
        }
    }

    public boolean bool() {
        return as(TextFields::yesOrNo);
    }

    public List<Yaml> list() {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(item -> new Yaml(file, item, item))
                    .toList();
        }
        if (isBlank()) {
            return List.of();
        }
        throw error(subject() + " should be a list, such as [a, b]");
    }

    public List<String> texts() {
        return list().stream().map(Yaml::text).toList();
    }

    /** In the file's order. */
    public Map<String, Yaml> map() {
        Map<String, Yaml> entries = new LinkedHashMap<>();
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                String name = new Yaml(file, entry.getKeyNode(), entry.getKeyNode()).text();
                Yaml value = new Yaml(file, entry.getValueNode(), entry.getKeyNode());
                if (entries.put(name, value) != null) {
                    throw value.error("'" + name + "' is given twice");
                }
            }
        } else if (!isBlank()) {
            throw error(subject() + " should be a mapping, such as {key: value}");
        }
        return entries;
    }

    /** Checks that this is a mapping with no other keys. */
    public Yaml only(String... keys) {
        return only(List.of(keys));
    }

    public Yaml only(Collection<String> keys) {
        map().forEach((name, value) -> {
            if (!keys.contains(name)) {
                throw value.error("unknown key '" + name + "'; " + Spelling.advice(name, keys));
            }
        });
        return this;
    }

    public Optional<Yaml> find(String name) {
        return Optional.ofNullable(map().get(name));
    }

    public Yaml get(String name) {
        return find(name).orElseThrow(() -> error(subject() + " needs '" + name + "'"));
    }

    /** The entries of a mapping that may be left out. */
    public Map<String, Yaml> mapAt(String name) {
        return find(name).map(Yaml::map).orElse(Map.of());
    }

    /** The items of a list that may be left out. */
    public List<Yaml> listAt(String name) {
        return find(name).map(Yaml::list).orElse(List.of());
    }

    private boolean isBlank() {
        return node instanceof ScalarNode scalar && scalar.getValue().isEmpty();
    }

    private String subject() {
        return !key.equals(node) && key instanceof ScalarNode name ? "'" + name.getValue() + "'" : "this";
    }
}
