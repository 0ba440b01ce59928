package org.breakwater.engine.messages;

/** Turns names into the small numbers that messages carry, and back. Numbers start at 1 and are never reused. */
public interface Directory {
    /** The field was left out. */
    int NONE = 0;

    /** The field gave a name that the exchange does not have. */
    int UNKNOWN = Integer.MAX_VALUE;

    /** The name of a member's group, or of its order ticket on a venue. No other port's name has a slash. */
    static String nameWithin(String member, String name) {
        return member + "/" + name;
    }

    /** The name's number, or {@link #UNKNOWN}. */
    int number(NameKind kind, String name);

    /** The number's name, or a question mark. */
    String name(NameKind kind, int number);
}
