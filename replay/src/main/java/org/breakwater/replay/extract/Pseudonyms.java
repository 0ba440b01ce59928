package org.breakwater.replay.extract;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.InputType;

/** Replaces what could name a member or a person. Venues, markets, series, prices and times stay. */
final class Pseudonyms {
    private static final Map<String, String> PREFIXES = Map.of(
            "member",
            "FIRM",
            "clearing",
            "CLEARER",
            "identifier",
            "I",
            "identifiers",
            "I",
            "port",
            "P",
            "group",
            "group",
            "operator",
            "person",
            "user",
            "person",
            "caller",
            "person",
            "limit",
            "limit");
    private static final Map<NameKind, String> DEFINED = Map.of(
            NameKind.MEMBER,
            "member",
            NameKind.CLEARING_MEMBER,
            "clearing",
            NameKind.IDENTIFIER,
            "identifier",
            NameKind.PORT,
            "port",
            NameKind.GROUP,
            "group",
            NameKind.LIMIT,
            "limit",
            NameKind.QUOTE_LIMIT,
            "badge");
    /** Members often put their names in these. */
    private static final Set<String> IDS = Set.of("id", "newId", "requestId", "replaces", "counterId");

    /** Members' own bytes, and ports' complaints that quote them. The engine reads neither. */
    private static final Set<String> FREE_TEXT =
            Set.of("memo", "counterMemo", "replaceMemo", "message", "text", "users");

    private final Map<String, Map<String, String>> given = new HashMap<>();
    private final Directory names;

    Pseudonyms(Directory names) {
        this.names = names;
    }

    Draft replaceIn(Draft draft) {
        return new Draft(
                draft.state().stream().map(this::replace).toList(),
                draft.steps().stream().map(this::replace).toList());
    }

    private Line replace(Line line) {
        String defines =
                line.message(names) instanceof Definition definition ? DEFINED.getOrDefault(definition.kind(), "") : "";
        Map<String, Object> fields = replaceIn(line.fields(), defines);
        if (line.type() == InputType.BUST || line.type() == InputType.ADJUST) {
            fields.computeIfPresent(
                    "reason", (label, reason) -> reason.toString().isBlank() ? reason : "withheld");
        }
        return new Line(line.type(), fields, line.time());
    }

    private Map<String, Object> replaceIn(Map<?, ?> given, String defines) {
        Map<String, Object> fields = new LinkedHashMap<>();
        given.forEach((label, value) -> {
            if (!FREE_TEXT.contains(label.toString())) {
                fields.put(label.toString(), replace(label.equals("name") ? defines : label.toString(), value));
            }
        });
        return fields;
    }

    private Object replace(String label, Object value) {
        if (value instanceof Map<?, ?> item) {
            return replaceIn(item, "");
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> replace(label, item)).toList();
        }
        String prefix = IDS.contains(label)
                ? "o"
                : label.equals("preferred") || label.equals("badge") ? "I" : PREFIXES.get(label);
        if (prefix == null || value instanceof Boolean) {
            return value;
        }
        String name = value.toString();
        int slash = name.indexOf('/');
        // MEMBER/group, MEMBER/limit, an order ticket's MEMBER/VENUE, and a quote limit's BADGE/CLASS.
        if (slash > 0 && Set.of("group", "limit", "port", "badge").contains(label)) {
            String rest = name.substring(slash + 1);
            return pseudonym(label.equals("badge") ? "I" : "FIRM", name.substring(0, slash)) + "/"
                    + (label.equals("group") || label.equals("limit") ? pseudonym(prefix, rest) : rest);
        }
        return pseudonym(prefix, name);
    }

    /** In base 36, so that an identifier still fits OTTO's four characters. */
    private String pseudonym(String prefix, String name) {
        Map<String, String> known = given.computeIfAbsent(prefix, unused -> new HashMap<>());
        return name.isBlank() || name.equals("?")
                ? name
                : known.computeIfAbsent(
                        name,
                        unused -> prefix
                                + Integer.toString(known.size() + 1, prefix.equals("I") ? 36 : 10)
                                        .toUpperCase(Locale.ROOT));
    }
}
