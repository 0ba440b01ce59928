package org.breakwater.cli.surface;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Layout;
import org.breakwater.engine.messages.Words;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.saved.SavedType;

/** Each message's code and name, each field's place and kind, and each word's code. */
final class Layouts {
    private final List<String> lines = new ArrayList<>();

    private Layouts() {}

    static List<String> lines() {
        Layouts layouts = new Layouts();
        Map.of("input", InputType.values(), "event", EventType.values(), "state", SavedType.values())
                .forEach((kind, types) -> Stream.of(types)
                        .forEach(
                                type -> layouts.add(kind + " " + type.code() + " " + type.label(), type.newMessage())));
        return layouts.lines;
    }

    private void add(String name, Layout message) {
        int[] place = {0};
        List<Integer> required = new ArrayList<>();
        message.layout((Fields) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Fields.class}, (fields, method, arguments) -> {
                    if (method.getName().equals("mayStop")) {
                        return false;
                    }
                    if (method.getName().equals("required")) {
                        required.add(place[0] + 1);
                        return fields;
                    }
                    lines.add(name + " field " + ++place[0] + " " + arguments[0] + " " + method.getName()
                            + (arguments.length > 2 ? " " + detail(arguments[2]) : ""));
                    if (arguments[1] instanceof Items<?> items) {
                        add(name + " " + arguments[0], items.add());
                    }
                    return arguments[1];
                }));
        lines.add(name + " requires " + required);
    }

    private String detail(Object argument) {
        if (argument instanceof Words<?> words) {
            String set = words.ofCode(1).getDeclaringClass().getSimpleName();
            words.labels()
                    .forEach(label ->
                            lines.add("word " + set + " " + words.ofLabel(label).code() + " " + label));
            return set;
        }
        return argument.toString();
    }
}
