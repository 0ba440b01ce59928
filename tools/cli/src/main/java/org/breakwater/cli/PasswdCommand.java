package org.breakwater.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Registry;
import org.breakwater.ports.gateway.Passwords;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.replay.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "passwd",
        description =
                "Set a port's password, from a prompt or standard input. A salted hash is stored beside the exchange file.",
        footer = "%nExample:%n  breakwater passwd AFIX --config my-exchange/exchange.yaml")
final class PasswdCommand implements Callable<Integer> {
    private static final int MAX_LENGTH = 128;

    @Parameters(paramLabel = "NAME", description = "The port.")
    String name = "";

    @Option(names = "--config", required = true, paramLabel = "FILE", description = "The exchange file.")
    Path config = Path.of("");

    @Override
    public Integer call() throws IOException {
        Registry<Port> ports = ExchangeFile.read(config).reference().ports;
        Port port = ports.find(name);
        if (port == null) {
            throw new InputException(config + " has no port '" + name + "'; "
                    + Spelling.advice(
                            name, ports.listed().stream().map(Port::name).toList()));
        }
        String password = read();
        int maxLength = port.protocol() == Protocol.FIX ? MAX_LENGTH : Passwords.MAX_BINARY_LENGTH;
        if (!password.matches("[ -~]{1," + maxLength + "}") || !password.equals(password.strip())) {
            throw new InputException("a password for " + port.protocol() + " is 1 to " + maxLength
                    + " printable ASCII characters, with no space at either end");
        }
        Passwords passwords = Passwords.beside(config);
        passwords.set(name, Passwords.asCompared(port.protocol(), password));
        System.out.println("Set the password of " + name + " in " + passwords.file());
        return Breakwater.FINE;
    }

    private String read() throws IOException {
        Console console = Terminal.find().orElse(null);
        if (console == null) {
            return Objects.requireNonNullElse(
                    new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "");
        }
        char[] typed = console.readPassword("Password for %s: ", name);
        if (typed == null || !Arrays.equals(typed, console.readPassword("Again: "))) {
            throw new InputException("the two passwords differ, and nothing was changed");
        }
        return new String(typed);
    }
}
