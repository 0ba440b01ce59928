package org.breakwater.console.access;

/**
 * A console login.
 *
 * @param firm the member or clearing member that it acts for; empty for an operator
 */
public record User(String name, Role role, String firm) {
    /** The user of this name whom a {@link #holder} describes. */
    public static User of(String name, String holder) {
        String[] words = (holder + " ").split(" ", -1);
        return new User(name, Role.WORDS.ofLabel(words[0]), words[1]);
    }

    /** The role and any firm, such as "member ALPHA". */
    public String holder() {
        return (role.label() + " " + firm).strip();
    }
}
