package org.breakwater.console;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a running console. */
abstract class ConsoleTest {
    @TempDir
    Path folder;

    LiveConsole live;

    @BeforeEach
    void start() throws Exception {
        live = new LiveConsole(folder);
    }

    @AfterEach
    void stop() {
        live.close();
    }
}
