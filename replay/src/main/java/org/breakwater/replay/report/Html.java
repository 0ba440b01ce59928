package org.breakwater.replay.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markup. Text can get into it only through {@link #of}, which escapes it. */
final class Html {
    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** Fills each %s of a template. A part that is not itself markup, or a list of it, is text. */
    @SuppressWarnings("AnnotateFormatMethod")
    static Html of(String template, Object... parts) {
        return new Html(
                String.format(template, Stream.of(parts).map(Html::markupOf).toArray()));
    }

    static String template(String name) {
        try (InputStream in = requireNonNull(Html.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Html table(List<String> headings, List<? extends List<?>> rows) {
        return of(
                "<table><thead><tr>%s</tr></thead>\n<tbody>%s</tbody></table>\n",
                headings.stream().map(heading -> of("<th>%s</th>", heading)).toList(),
                rows.stream()
                        .map(row -> of(
                                "<tr>%s</tr>\n",
                                row.stream()
                                        .map(cell -> of("<td>%s</td>", cell))
                                        .toList()))
                        .toList());
    }

    @Override
    public String toString() {
        return markup;
    }

    private static String markupOf(Object part) {
        if (part instanceof List<?> list) {
            return list.stream().map(Html::markupOf).collect(Collectors.joining());
        }
        return part instanceof Html html
                ? html.markup
                : part.toString()
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;")
                        .replace("'", "&#39;");
    }
}
