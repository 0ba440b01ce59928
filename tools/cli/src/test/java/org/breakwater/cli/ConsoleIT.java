package org.breakwater.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ConsoleIT {
    @TempDir
    Path folder;

    @Test
    void ctlReachesAConsoleOverTlsOnlyIfItTrustsTheCertificate() throws Exception {
        Path config = Jar.init(folder, "ops");
        keytool("-genkeypair -keyalg EC -dname CN=console -ext san=ip:127.0.0.1");
        keytool("-exportcert -rfc -file console.pem");
        Files.writeString(
                config,
                "tls: {console: {keystore: console.p12, passwordFile: console.secret}}\n",
                StandardOpenOption.APPEND);
        Files.writeString(folder.resolve("console.secret"), "another\n");
        Jar.run("check", config).assertMistake("cannot be opened as a keystore");
        Files.writeString(folder.resolve("console.secret"), "storepass\n");

        try (Jar.Running exchange = Jar.start(config, folder.resolve("data"))) {
            String url = "https://127.0.0.1:" + exchange.address("console").getPort();
            Jar.type("secret\n", "ctl", "snapshot", "--user", "ops", "--url", url)
                    .assertMistake("no answer");
            Jar.type(
                            "secret\n",
                            "ctl",
                            "snapshot",
                            "--user",
                            "ops",
                            "--url",
                            url,
                            "--certificate",
                            folder.resolve("console.pem"))
                    .assertFine();
        }
        assertThat(Jar.run("dump", folder.resolve("data")).out()).containsOnlyOnce("snapshot: { operator: ops }");

        Files.writeString(config, Files.readString(config).replaceAll("(?m)^tls: .*", ""));
        Jar.run("run", "--config", config, "--data", folder.resolve("data")).assertMistake("turn TLS off for console");
    }

    @Test
    void aUserOfNoSuchFirmOrWithAPortsNameIsNamedByItsLine() throws Exception {
        Path config = Jar.init(folder);
        String file = Files.readString(config);
        Files.writeString(config, file.replace("of: CLEARA", "of: ALPHA"));
        Jar.run("check", config).assertMistake("there is no clearing member 'ALPHA'");
        Files.writeString(config, file.replace("alpha-risk:", "AFIX:"));
        Jar.run("check", config).assertMistake("has a port's name");
    }

    private void keytool(String arguments) throws Exception {
        Jar.tool(folder, "keytool " + arguments + " -alias console -keystore console.p12 -storepass storepass");
    }
}
