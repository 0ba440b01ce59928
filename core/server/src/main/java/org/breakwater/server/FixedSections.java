package org.breakwater.server;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.breakwater.config.text.Yaml;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;

/** The sections of an exchange file that only a start reads, each as text that can be compared. */
record FixedSections(Map<String, String> texts) {
    private static final List<String> NAMES =
            List.of("durability", "waitStrategy", "diskReserve", "listen", "tls", "feeds", "links", "cluster");

    static FixedSections of(ExchangeFile file) {
        return new FixedSections(NAMES.stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> file.root()
                                .find(name)
                                .map(yaml -> textOf(name, yaml))
                                .orElse(""))));
    }

    List<String> differingFrom(FixedSections other) {
        return NAMES.stream()
                .filter(name -> !Objects.equals(texts.get(name), other.texts.get(name)))
                .toList();
    }

    /** A renewed certificate is a change, though its file has the same name. */
    private static String textOf(String key, Yaml yaml) {
        if (yaml.isList()) {
            return yaml.list().stream().map(item -> textOf(key, item)).toList().toString();
        }
        if (!yaml.isText()) {
            return yaml.map().entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + textOf(entry.getKey(), entry.getValue()))
                    .sorted()
                    .toList()
                    .toString();
        }
        try {
            return key.matches("keystore|passwordFile")
                    ? Integer.toString(
                            Arrays.hashCode(Files.readAllBytes(yaml.file().resolveSibling(yaml.text()))))
                    : yaml.text();
        } catch (IOException e) {
            throw yaml.error(InputException.describe(e));
        }
    }
}
