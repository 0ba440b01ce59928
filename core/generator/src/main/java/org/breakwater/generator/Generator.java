package org.breakwater.generator;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;

/** Its arguments are the folder to write to, and the schemas. */
public final class Generator {
    private static final String MESSAGES = "org.breakwater.engine.messages";

    private Generator() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        Set<Path> written = new HashSet<>();
        List<Tag> all = new ArrayList<>();
        for (String file : Arrays.copyOfRange(arguments, 1, arguments.length)) {
            Tag schema = new Tag(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new File(file))
                    .getDocumentElement());
            for (Tag message : schema.children().toList()) {
                String java = Classes.of(message, schema.get("extends", ""));
                written.add(write(folder, MESSAGES + "." + schema.get("package", ""), message.name(), java));
                all.add(message);
            }
        }
        String imports = "import " + MESSAGES + ".event.*;\nimport " + MESSAGES + ".input.*;\n";
        written.add(write(folder, "org.breakwater.engine.codec", "BusyLayouts", imports + Classes.busyLayouts(all)));
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path stale : files.filter(file -> Files.isRegularFile(file) && !written.contains(file))
                    .toList()) {
                Files.delete(stale);
            }
        }
    }

    /** A file that is the same is left alone, or Maven would compile the engine again at every build. */
    private static Path write(Path folder, String inPackage, String name, String java) throws IOException {
        Path file = folder.resolve(inPackage.replace('.', '/')).resolve(name + ".java");
        String text = "// Generated from core/engine/src/main/schemas. Make changes there.\npackage " + inPackage
                + ";\n\nimport java.util.List;\nimport " + MESSAGES
                + ".*;\nimport org.jspecify.annotations.Nullable;\n\n" + java;
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
        return file;
    }
}
