package org.breakwater.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.breakwater.cli.terminal.ExitStatus;
import org.breakwater.config.text.Spelling;
import org.breakwater.console.access.User;
import org.breakwater.credentials.Passwords;
import org.breakwater.credentials.Tokens;
import org.breakwater.replay.config.ExchangeFile;
import org.breakwater.replay.text.InputException;
import org.breakwater.server.Users;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "token",
        description =
                "Print a new API token, with which a program acts as a console user. Only its hash is stored, beside the exchange file.",
        footer = "%nExample:%n  breakwater token alpha-risk --label monitor --config my-exchange/exchange.yaml")
final class TokenCommand implements Callable<Integer> {
    @Parameters(paramLabel = "USER", description = "The user.")
    String user = "";

    @Option(names = "--config", required = true, paramLabel = "FILE", description = "The exchange file.")
    Path config = Path.of("");

    @Option(
            names = "--label",
            paramLabel = "NAME",
            description =
                    "Tells a user's tokens apart; 'default' by default. A new token replaces the one with its label.")
    String label = "default";

    @Option(names = "--revoke", description = "End the token with this label, and make no other.")
    boolean revoke;

    @Override
    public Integer call() throws IOException {
        Tokens tokens = Passwords.beside(config).tokens();
        if (!label.matches("[A-Za-z0-9_.-]{1,64}")) {
            throw new InputException("--label: a label is 1 to 64 letters, digits, '_', '.' or '-'");
        }
        if (revoke) {
            revoke(tokens);
            return ExitStatus.FINE;
        }
        Map<String, User> users = Users.in(ExchangeFile.read(config));
        User owner = users.get(user);
        if (owner == null) {
            throw new InputException(config + " has no user '" + user + "'; " + Spelling.advice(user, users.keySet()));
        }
        System.out.println(tokens.issue(user, owner.holder(), label));
        return ExitStatus.FINE;
    }

    /** The user may have left the exchange file already. */
    private void revoke(Tokens tokens) throws IOException {
        List<String> labels = tokens.labelsOf(user);
        if (!labels.contains(label)) {
            throw new InputException(user + " has no token '" + label + "'"
                    + (labels.isEmpty() ? "" : "; " + Spelling.advice(label, labels)));
        }
        tokens.revoke(user, label);
        System.out.println("Revoked the token '" + label + "' of " + user);
    }
}
