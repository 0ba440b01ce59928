package org.breakwater.generator;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java for a message's class, and for the shortcuts of the busy ones. */
final class Classes {
    private Classes() {}

    /** @param family what all the messages of its schema are, such as {@code Input} */
    static String of(Tag message, String family) {
        String parent = message.get("extends", family);
        return type(
                message,
                "final class " + message.name() + " extends " + parent,
                join(message.children("item"), Classes::item)
                        + constructors(message, family + "Type")
                        + (parent.equals("PortInput") ? join(Field.in(message), Classes::idGetters) : "")
                        + layout(message, parent));
    }

    static String busyLayouts(List<Tag> messages) {
        String methods = join(
                messages.stream(),
                message -> (message.is("busy") ? put(message.name(), message) : "")
                        + join(message.children("item").filter(item -> item.is("busy")), item -> {
                            String name = message.name() + "." + item.name();
                            return put(name, item)
                                    + block(
                                            "static void take(Decoder in, " + name + " to)",
                                            join(Field.allIn(item), Field::take));
                        }));
        return block("final class BusyLayouts", "private BusyLayouts() {}\n" + methods);
    }

    private static String put(String name, Tag layout) {
        return block(
                "static int put(byte[] out, int at, " + name + " from)",
                join(Field.allIn(layout), Field::put) + "return at;\n");
    }

    private static String item(Tag item) {
        return "\n" + type(item, "static final class " + item.name() + " implements Layout", layout(item, "Layout"));
    }

    private static String type(Tag tag, String head, String members) {
        return tag.javadoc()
                + block("public " + head, join(Field.allIn(tag), Field::declaration) + members)
                        .substring(1);
    }

    private static String constructors(Tag message, String types) {
        String name = message.name();
        if (message.children("variant").findAny().isEmpty()) {
            String lists = message.get("lists", "").replaceAll(".+", ", NameKind.$0");
            return block("public " + name + "()", "super(" + types + "." + message.get("type", "") + lists + ");\n");
        }
        return block("private " + name + "(" + types + " type)", "super(type);\n")
                + join(
                        message.children("variant"),
                        variant -> block(
                                variant.javadoc() + "public static " + name + " " + variant.name() + "()",
                                "return new " + name + "(" + types + "." + variant.get("type", "") + ");\n"));
    }

    private static String idGetters(Field field) {
        String get = "return " + field.tag().name() + ";\n";
        return (field.tag().name().equals("id") ? block("@Override\npublic ClientId id()", get) : "")
                + (field.tag().is("fresh") ? block("@Override\npublic ClientId freshId()", get) : "");
    }

    /** Seldom used fields have a method of their own, so that the usual ones make one small enough to inline. */
    private static String layout(Tag tag, String parent) {
        List<Field> seldom = tag.children("seldom").flatMap(Field::in).toList();
        String head = parent.equals("Definition") ? "void details" : "public void layout";
        String usual = (parent.equals("PortInput") ? "super.layout(fields);\n" : "") + join(Field.in(tag), Field::walk);
        if (seldom.isEmpty()) {
            return block("@Override\n" + head + "(Fields fields)", usual);
        }
        String absent = seldom.stream().map(Field::isAbsent).collect(Collectors.joining("\n        && "));
        return block(
                        "@Override\n" + head + "(Fields fields)",
                        usual + block("if (!fields.mayStop(restIsAbsent()))", "layoutOfRest(fields);\n"))
                + block("private boolean restIsAbsent()", "return " + absent + ";\n")
                + block("private void layoutOfRest(Fields fields)", join(seldom.stream(), Field::walk));
    }

    private static String block(String head, String body) {
        return "\n" + head + " {\n" + body.indent(4) + "}\n";
    }

    private static <T> String join(Stream<T> parts, Function<T, String> java) {
        return parts.map(java).collect(Collectors.joining());
    }
}
