package org.breakwater.engine.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.MessageType;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Words;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.saved.SavedType;
import org.junit.jupiter.api.Test;

/** docs/messages.md is written from the layouts, so a changed layout shows up in review as a changed page. */
class MessagesPageTest {
    private static final Path PAGE = Path.of("../../docs/messages.md");

    private final Map<String, Words<?>> vocabularies = new TreeMap<>();

    @Test
    void thePageIsWhatTheLayoutsSay() throws IOException {
        String page = """
                # Messages

                Every input, event and piece of a snapshot, with its fields in journal order. **Bold** fields must be given in a scenario.
                [The journal format](journal-format.md) says how each kind of field is encoded. This page is generated:
                after changing a layout, run `mvn test -pl core/engine -Dtest=MessagesPageTest -Drewrite`.
                """ + table("Inputs", InputType.values()) + table("Events", EventType.values())
                + table("State", SavedType.values()) + words();
        if (System.getProperty("rewrite") != null) {
            Files.writeString(PAGE, page);
        }
        assertThat(Files.readString(PAGE)).isEqualTo(page);
    }

    private String table(String title, MessageType[] types) {
        return Stream.of(types)
                .map(type -> "| " + type.code() + " | `" + type.label() + "` | " + fieldsOf(type.newMessage()) + " |\n")
                .collect(Collectors.joining("", "\n## " + title + "\n\n| Type | Name | Fields |\n|--:|---|---|\n", ""));
    }

    private String fieldsOf(Layout message) {
        StringJoiner row = new StringJoiner(", ");
        boolean[] required = {false};
        message.layout((Fields) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Fields.class}, (fields, method, arguments) -> {
                    if (method.getName().equals("mayStop")) {
                        return false;
                    }
                    if (method.getName().equals("required")) {
                        required[0] = true;
                        return fields;
                    }
                    String mark = required[0] ? "**" : "";
                    required[0] = false;
                    row.add(mark + arguments[0] + mark + " (" + method.getName()
                            + (arguments[1] instanceof Items<?> items ? ": " + fieldsOf(items.add()) : "")
                            + (arguments.length > 2 ? " " + detail(arguments[2]) : "") + ")");
                    return arguments[1];
                }));
        return row.toString();
    }

    private String detail(Object argument) {
        if (argument instanceof Words<?> words) {
            String name = words.ofCode(1).getDeclaringClass().getSimpleName();
            vocabularies.put(name, words);
            return name;
        }
        return argument instanceof NameKind kind ? kind.label() : "usually " + argument;
    }

    private String words() {
        StringBuilder table = new StringBuilder("\n## Words\n\n| Set | Codes |\n|---|---|\n");
        vocabularies.forEach((name, words) -> table.append(words.labels().stream()
                .map(label -> words.ofLabel(label).code() + " `" + label + "`")
                .collect(Collectors.joining(", ", "| " + name + " | ", " |\n"))));
        return table.toString();
    }
}
