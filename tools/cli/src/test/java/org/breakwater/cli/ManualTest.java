package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** What the help and the docs tell people to type. */
class ManualTest {
    private static final Pattern CALL = Pattern.compile("(?m)^(?:[ $]*|.*<\\(|.*\\| )(?:\\./)?breakwater ([^#|)>\n]*)");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");

    @Test
    void everyCommandsHelpHasAnExampleThatParses() {
        commandsUnder(Breakwater.commands()).forEach(command -> {
            String help = command.getUsageMessage(CommandLine.Help.Ansi.OFF);
            assertThat(help).contains("Example");
            assertThat(callsIn(String.join(
                                    "\n",
                                    command.getCommandSpec().usageMessage().footer())
                            .formatted()))
                    .as(command.getCommandName())
                    .isNotEmpty()
                    .allSatisfy(ManualTest::parse);
        });
    }

    @Test
    void everyCallInTheDocsParses() throws IOException {
        List<String> calls = new ArrayList<>();
        for (Path page : pages()) {
            calls.addAll(callsIn(Files.readString(page)));
        }
        assertThat(calls).hasSizeGreaterThan(20).allSatisfy(ManualTest::parse);
    }

    @Test
    void everyFlagThatThePagesNameExists() throws IOException {
        Set<String> flags = commandsUnder(Breakwater.commands())
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
                .collect(Collectors.toSet());
        for (Path page : pages()) {
            Pattern.compile("`[^`\n]+`")
                    .matcher(Files.readString(page))
                    .results()
                    .filter(span ->
                            !span.group().matches("`(mvn|java|curl|openssl|keytool|--add-opens|--enable-native).*"))
                    .flatMap(span -> Pattern.compile("(?<![\\w-])--[a-z-]+")
                            .matcher(span.group())
                            .results())
                    .forEach(flag -> assertThat(flag.group()).as("%s", page).isIn(flags));
        }
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        for (Path page : pages()) {
            for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("%s in %s", link.group(), page).exists();
                if (link.group(2) != null) {
                    assertThat(Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(heading -> heading.toLowerCase(Locale.ROOT)
                                            .replaceAll("^#+ |[^\\w -]", "")
                                            .replace(' ', '-')))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        }
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../../docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("../../README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static Stream<CommandLine> commandsUnder(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(ManualTest::commandsUnder));
    }

    private static List<String> callsIn(String text) {
        return CALL.matcher(text.replace("\\\n", " "))
                .results()
                .map(call -> call.group(1))
                .toList();
    }

    private static void parse(String call) {
        Breakwater.commands()
                .parseArgs(
                        WORD.matcher(call).results().map(word -> word.group()).toArray(String[]::new));
    }
}
