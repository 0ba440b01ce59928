package org.breakwater.generator;

import java.util.Set;
import java.util.stream.Stream;

/** The Java for one field. Its kind is the name of the method of {@code Fields} that walks it. */
record Field(Tag tag) {
    /** The fields of a message, in the order of its frame. */
    static Stream<Field> allIn(Tag owner) {
        return Stream.concat(in(owner), owner.children("seldom").flatMap(Field::in));
    }

    static Stream<Field> in(Tag owner) {
        return owner.children()
                .filter(child -> !Set.of("variant", "item", "seldom").contains(child.kind()))
                .map(Field::new);
    }

    String declaration() {
        String java =
                switch (tag.kind()) {
                    case "count", "name" -> "int %s";
                    case "number" -> "long %s";
                    case "price" -> "long %s = Price.NONE";
                    case "time", "duration" -> "long %s = Times.NONE";
                    case "bool", "flag" -> "boolean %s = " + tag.is("default");
                    case "word" -> of() + " %s = " + of() + "." + tag.get("default", "");
                    case "optionalWord" -> "@Nullable " + of() + " %s";
                    case "names" -> "int[] %s = {}";
                    case "bytes" -> "byte[] %s = {}";
                    case "text" -> "String %s = \"\"";
                    case "texts" -> "List<String> %s = List.of()";
                    case "id" -> "final ClientId %s = new ClientId()";
                    case "items" -> "final Items<" + of() + "> %s = new Items<>(" + of() + "::new)";
                    default -> throw new IllegalArgumentException(tag.name() + " is of no known kind: " + tag.kind());
                };
        return tag.javadoc() + "public " + named(java) + ";\n";
    }

    /** Its line in the message's {@code layout}. */
    String walk() {
        String more =
                switch (tag.kind()) {
                    case "flag" -> ", " + tag.is("default");
                    case "word", "optionalWord" -> ", " + of() + ".WORDS";
                    case "name", "names" -> ", NameKind." + of();
                    default -> "";
                };
        String call = (tag.is("required") ? "fields.required()." : "fields.") + tag.kind() + "(\""
                + tag.get("label", tag.name()) + "\", %s" + more + ");\n";
        return named(
                switch (tag.kind()) {
                    case "id", "items" -> call;
                    // Storing a reference costs a garbage collector's barrier, and most are as they were.
                    case "word", "optionalWord", "bytes", "text" ->
                        "var %sNow = " + call + "if (%s != %sNow) %s = %sNow;\n";
                    default -> "%s = " + call;
                });
    }

    /** Whether a frame holds a zero for it. */
    String isAbsent() {
        return named(
                switch (tag.kind()) {
                    case "count", "name", "number" -> "%s == 0";
                    case "price" -> "%s == Price.NONE";
                    case "time", "duration" -> "%s == Times.NONE";
                    case "bool", "flag" -> tag.is("default") ? "%s" : "!%s";
                    case "word" -> of() + ".WORDS.codeOf(%s) == 1";
                    case "optionalWord" -> "%s == null";
                    case "names", "bytes" -> "%s.length == 0";
                    case "items" -> "%s.size() == 0";
                    default -> "%s.isEmpty()";
                });
    }

    /** Writes it straight into an array, as a busy message does. */
    String put() {
        return named(
                switch (tag.kind()) {
                    case "count", "name", "number", "id" -> "at = Varints.put(out, at, from.%s);\n";
                    case "price", "time", "duration" -> "at = Varints.putOptional(out, at, from.%s);\n";
                    case "bool", "flag" -> "out[at++] = (byte) (from.%s == " + tag.is("default") + " ? 0 : 1);\n";
                    case "word" -> "at = Varints.put(out, at, from.%s.code() - 1);\n";
                    default -> throw new IllegalArgumentException("a busy message cannot have " + tag.name());
                });
    }

    /** Reads it with no call through {@code Fields}, as a busy item does. */
    String take() {
        return named(
                switch (tag.kind()) {
                    case "count", "name" -> "to.%s = in.takeInt();\n";
                    case "number" -> "to.%s = in.take();\n";
                    case "price", "time", "duration" -> "to.%s = in.takeOptional();\n";
                    default -> throw new IllegalArgumentException("a busy item cannot have " + tag.name());
                });
    }

    private String of() {
        return tag.get("of", "");
    }

    private String named(String java) {
        return java.replace("%s", tag.name());
    }
}
