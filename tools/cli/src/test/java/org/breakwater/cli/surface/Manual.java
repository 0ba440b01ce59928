package org.breakwater.cli.surface;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that the README, the docs and the example project show as code. */
final class Manual {
    private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`\n]+`");
    private static final Pattern NAME = Pattern.compile("-{0,2}\\w+(-\\w+)*");

    /**
     * Each finds the names that one kind of line is about: a type and its member, a command and its flag, or a route.
     */
    private static final List<Pattern> SUBJECTS = Stream.of(
                    "java .*[.$]([A-Z]\\w*)\\.(\\w+)(?:\\(| =).*",
                    "java \\S*[.$]([A-Z]\\w*)(?:\\(.*| is .*)?",
                    "command .*?(\\S+) (?:(-\\S+)|#\\d+|requires) .*",
                    "route \\w+ /api/(\\S+) .*")
            .map(Pattern::compile)
            .toList();

    private final Set<String> names = new HashSet<>();

    /** The page of messages is left out, since the journal's own lines hold all that it shows. */
    Manual() throws IOException {
        for (String place : List.of("README.md", "docs", "tools/example/src")) {
            try (Stream<Path> files = Files.walk(Path.of("../..", place))) {
                for (Path file : files.filter(each -> each.toString().matches(".*(\\.java|(?<!messages)\\.md)"))
                        .toList()) {
                    String text = Files.readString(file);
                    Stream<String> code = file.toString().endsWith(".java")
                            ? Stream.of(text)
                            : CODE.matcher(text).results().map(each -> each.group());
                    code.forEach(each -> NAME.matcher(each).results().forEach(name -> names.add(name.group())));
                }
            }
        }
    }

    boolean shows(String line) {
        return SUBJECTS.stream()
                .map(subject -> subject.matcher(line))
                .filter(Matcher::matches)
                .limit(1)
                .anyMatch(this::hasAll);
    }

    private boolean hasAll(Matcher subject) {
        return names.contains(subject.group(1))
                && (subject.groupCount() == 1 || subject.group(2) == null || names.contains(subject.group(2)));
    }
}
