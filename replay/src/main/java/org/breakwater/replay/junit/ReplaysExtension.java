package org.breakwater.replay.junit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.breakwater.journal.Day;
import org.breakwater.replay.scenario.Scenario;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** Carries out {@link Replays}. */
final class ReplaysExtension implements TestTemplateInvocationContextProvider {
    @Override
    public boolean supportsTestTemplate(ExtensionContext context) {
        return context.getRequiredTestMethod().isAnnotationPresent(Replays.class);
    }

    @Override
    public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(ExtensionContext context) {
        Path folder = Path.of(
                context.getRequiredTestMethod().getAnnotation(Replays.class).value());
        List<Path> cases = Files.exists(folder)
                ? Stream.concat(Scenario.filesIn(folder).stream(), daysIn(folder).stream())
                        .sorted()
                        .toList()
                : List.of();
        if (cases.isEmpty()) {
            throw new ExtensionConfigurationException(
                    folder.toAbsolutePath() + " holds no scenario and no recorded day");
        }
        return cases.stream()
                .map(path -> new Invocation(
                        (path.equals(folder) ? path : folder.relativize(path)).toString(), new ReplayCase(path)));
    }

    private static List<Path> daysIn(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            List<Path> found =
                    all.filter(path -> Day.findIn(path).contains(new Day(path))).toList();
            // A day's archive is laid out like a day, but it is a part of that day and no case of its own.
            return found.stream()
                    .filter(path -> !found.contains(path.getParent()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Invocation(String name, ReplayCase replayCase) implements TestTemplateInvocationContext {
        @Override
        public String getDisplayName(int index) {
            return name;
        }

        @Override
        public List<Extension> getAdditionalExtensions() {
            return List.of(new TypeBasedParameterResolver<ReplayCase>() {
                @Override
                public ReplayCase resolveParameter(ParameterContext parameter, ExtensionContext context) {
                    return replayCase;
                }
            });
        }
    }
}
