package org.breakwater.server;

import java.util.LinkedHashMap;
import java.util.Map;
import org.breakwater.config.text.Yaml;
import org.breakwater.console.access.Role;
import org.breakwater.console.access.User;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.replay.config.ExchangeFile;

/** The exchange file's console logins. */
public final class Users {
    private Users() {}

    public static Map<String, User> in(ExchangeFile file) {
        Map<String, User> users = new LinkedHashMap<>();
        file.root().mapAt("users").forEach((name, yaml) -> users.put(name, read(name, yaml, file.reference())));
        return users;
    }

    private static User read(String name, Yaml yaml, ReferenceData reference) {
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9_.@-]{0,63}")) {
            throw yaml.error(
                    "a user's name is 1 to 64 letters, digits, '_', '.', '@' or '-', and begins with a letter or digit");
        }
        if (reference.ports.find(name) != null) {
            throw yaml.error("user " + name + " has a port's name, and the two would share a password");
        }
        Role role = yaml.only("role", "of").get("role").as(Role.WORDS::ofLabel);
        if (role == Role.OPERATOR) {
            yaml.find("of").ifPresent(of -> {
                throw of.error("an operator is of no firm");
            });
            return new User(name, role, "");
        }
        NameKind kind = role == Role.MEMBER ? NameKind.MEMBER : NameKind.CLEARING_MEMBER;
        Yaml firm = yaml.get("of");
        if (reference.number(kind, firm.text()) == Directory.UNKNOWN) {
            throw firm.error("there is no " + kind.noun() + " '" + firm.text() + "'");
        }
        return new User(name, role, firm.text());
    }
}
