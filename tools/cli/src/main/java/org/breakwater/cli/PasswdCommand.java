package org.breakwater.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.cli.terminal.Terminal;
import org.breakwater.config.text.Spelling;
import org.breakwater.console.access.User;
import org.breakwater.credentials.Passwords;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.Registry;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.server.Roster;
import org.breakwater.server.Users;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "passwd",
        description =
                "Set a port's or a console user's password, from a prompt or standard input. A salted hash is stored beside the exchange file.",
        footer = "%nExample:%n  breakwater passwd AFIX --config my-exchange/exchange.yaml")
final class PasswdCommand implements Callable<Integer> {
    private static final int MAX_LENGTH = 128;

    @Parameters(paramLabel = "NAME", description = "The port or user.")
    String name = "";

    @Option(names = "--config", required = true, paramLabel = "FILE", description = "The exchange file.")
    Path config = Path.of("");

    @Override
    public Integer call() throws IOException {
        ExchangeFile file = ExchangeFile.read(config);
        Map<String, User> users = Users.in(file);
        User user = users.get(name);
        Registry<Port> ports = file.reference().ports;
        Port port = ports.find(name);
        if (port == null && user == null) {
            throw new InputException(config + " has no port or user '" + name + "'; "
                    + Spelling.advice(
                            name,
                            Stream.concat(ports.listed().stream().map(Port::name), users.keySet().stream())
                                    .toList()));
        }
        String password = read();
        int maxLength = port == null || port.protocol().isFix() ? MAX_LENGTH : Passwords.MAX_BINARY_LENGTH;
        if (!password.matches("[ -~]{1," + maxLength + "}") || !password.equals(password.strip())) {
            throw new InputException("a password for " + (port == null ? "the console" : port.protocol()) + " is 1 to "
                    + maxLength + " printable ASCII characters, with no space at either end");
        }
        Passwords passwords = Passwords.beside(config, Roster.of(users)::admits);
        passwords.set(
                name,
                user == null ? "" : user.holder(),
                port == null ? password : Passwords.asCompared(port.protocol(), password));
        System.out.println("Set the password of " + name + " in " + passwords.file());
        List<String> tokens = passwords.tokens().labelsOf(name);
        if (!tokens.isEmpty()) {
            System.out.println("A new password ends no token; 'breakwater token --revoke' does. This name has: "
                    + String.join(", ", tokens));
        }
        return ExitStatus.FINE;
    }

    private String read() throws IOException {
        String typed = Terminal.readPassword("Password for " + name + ": ");
        if (Terminal.find().isPresent() && !typed.equals(Terminal.readPassword("Again: "))) {
            throw new InputException("the two passwords differ, and nothing was changed");
        }
        return typed;
    }
}
