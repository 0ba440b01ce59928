package org.breakwater.replay.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.breakwater.config.text.TextFiles;
import org.breakwater.config.text.Yaml;
import org.breakwater.journal.PrivateFiles;
import org.breakwater.replay.text.InputException;

/** Replaces lists in a scenario's text, so that its comments and layout survive. */
final class Rewriter {
    private Rewriter() {}

    static void rewrite(Path file, List<ScenarioFailure> failures) {
        try {
            StringBuilder edited = new StringBuilder(TextFiles.read(file));
            if (edited.indexOf("\uFFFD") >= 0) {
                throw new InputException(
                        file + " is not UTF-8, so rewriting it would lose characters; save it as UTF-8");
            }
            String newline = edited.indexOf("\r\n") < 0 ? "\n" : "\r\n";
            // From the end, so that the places still to be changed do not move.
            for (ScenarioFailure failure : failures.stream()
                    .sorted(Comparator.comparingInt(each -> -each.list.span().start()))
                    .toList()) {
                Yaml.Span span = failure.list.span();
                edited.replace(
                        edited.offsetByCodePoints(0, span.start()),
                        edited.offsetByCodePoints(0, span.end()),
                        list(span, failure.actual, newline));
            }
            Path next = PrivateFiles.write(file.resolveSibling("." + file.getFileName() + ".new"), edited.toString());
            Files.setPosixFilePermissions(next, Files.getPosixFilePermissions(file));
            Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private static String list(Yaml.Span span, List<String> items, String newline) {
        if (span.inBlockStyle() && !items.isEmpty()) {
            return items.stream()
                    .map(item -> "- " + item)
                    .collect(Collectors.joining(newline + " ".repeat(span.column())));
        }
        return (span.inBlockStyle() || span.start() == span.end() ? " [" : "[") + String.join(", ", items) + "]";
    }
}
