package org.breakwater.cli.ctl;

import java.io.IOException;
import java.nio.file.Path;
import org.breakwater.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Which console to speak to, and as whom. */
class ConsoleOptions {
    @Option(
            names = "--url",
            scope = ScopeType.INHERIT,
            paramLabel = "URL",
            description = "The console; http://127.0.0.1:8080 by default.")
    String url = "http://127.0.0.1:8080";

    @Option(
            names = "--user",
            required = true,
            scope = ScopeType.INHERIT,
            paramLabel = "NAME",
            description = "Your console login, which the journal records.")
    String user = "";

    @Option(
            names = "--certificate",
            scope = ScopeType.INHERIT,
            paramLabel = "FILE",
            description = "The console's certificate, if Java does not already trust it.")
    @Nullable
    Path certificate;

    ApiClient client() throws IOException {
        String password = System.getenv("BREAKWATER_PASSWORD");
        return new ApiClient(
                url,
                user,
                password != null ? password : Terminal.readPassword("Password for " + user + ": "),
                certificate);
    }
}
