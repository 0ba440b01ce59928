package org.breakwater.generator;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** An element of a schema. Its text describes it. */
record Tag(Element element) {
    String kind() {
        return element.getTagName();
    }

    String name() {
        return get("name", "");
    }

    String get(String attribute, String otherwise) {
        return element.hasAttribute(attribute) ? element.getAttribute(attribute) : otherwise;
    }

    boolean is(String attribute) {
        return get(attribute, "").equals("true");
    }

    Stream<Tag> children() {
        return nodes().filter(Element.class::isInstance).map(node -> new Tag((Element) node));
    }

    Stream<Tag> children(String kind) {
        return children().filter(child -> child.kind().equals(kind));
    }

    String javadoc() {
        String text = nodes().filter(Text.class::isInstance)
                .map(Node::getNodeValue)
                .collect(Collectors.joining())
                .strip();
        return text.isEmpty()
                ? ""
                : "/** " + text.replaceAll("\\s+", " ").replaceAll("`(.*?)`", "{@code $1}") + " */\n";
    }

    private Stream<Node> nodes() {
        return Stream.iterate(element.getFirstChild(), Objects::nonNull, Node::getNextSibling);
    }
}
