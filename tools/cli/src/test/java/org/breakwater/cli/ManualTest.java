package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** What the help and the docs tell people to type. */
class ManualTest {
    private static final Pattern CALL = Pattern.compile("(?m)^(?:[ $]*|.*<\\(|.*\\| )(?:\\./)?breakwater ([^#|)>\n]*)");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");
    /** Members, stocks, exchanges and products, which stand for nothing. */
    private static final Set<String> NAMES = Set.of("ALPHA", "SPY", "AAPL", "AMD", "EPYC", "README");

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
rnu                                | no command 'rnu'; did you mean 'run'?
import lobstr                      | did you mean 'lobster'?
ctl --user ops kil                 | did you mean 'kill'?
shout                              | see 'breakwater --help'
verify data --dya 2030-01-07       | no flag '--dya'; did you mean '--day'?
run --cnofig=x --data y            | no flag '--cnofig'; did you mean '--config'?
run -config x --data y             | did you mean '--config'?
ctl --user ops kill --vneue ISE    | did you mean '--venue'?
ctl --usr ops snapshot             | did you mean '--user'?
verify one two                     | 'two' is one word too many
run --data y                       | Missing required option: '--config=FILE'
""")
    void aSlipGetsASuggestion(String call, String advice) {
        assertThat(WrongCall.describe(catchThrowableOfType(CommandLine.ParameterException.class, () -> parse(call))))
                .contains(advice);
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

    @Test
    void everyAbbreviationInTheProseIsInTheGlossary() throws IOException {
        String glossary = Files.readString(Path.of("../../docs/glossary.md"));
        for (Path page : pages()) {
            String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`|]\\([^)]*\\)|SR-[\\w-]+", "");
            assertThat(Pattern.compile("\\b[A-Z]{3,}\\b")
                            .matcher(prose)
                            .results()
                            .map(MatchResult::group)
                            .distinct())
                    .as("%s", page)
                    .allMatch(word -> NAMES.contains(word)
                            || Pattern.compile("\\b" + word + "\\b")
                                    .matcher(glossary)
                                    .find());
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
