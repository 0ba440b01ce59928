package org.breakwater.engine.book;

/**
 * Any number of linked lists of numbered members, in one flat array. A member is in at most one of them.
 *
 * <p>Each list is a ring through its members and a head of its own, so that joining and leaving need no test for an
 * end, which the processor would often guess wrongly. A head's place is negative, and that is how a walk ends.
 */
final class Lists {
    private static final int AHEAD = 0;
    private static final int BEHIND = 1;

    /**
     * Two for each place, each the index of another place. The heads lie below {@link #origin}, and the members from
     * there up.
     */
    private int[] links = {};

    private int origin;

    /** Makes room for lists and members whose numbers are below these. */
    void reserve(int lists, int members) {
        if (2 * lists > origin || indexOf(members) > links.length) {
            grow(lists, members);
        }
    }

    /** Negative if it is empty. */
    int first(int list) {
        return behind(~list);
    }

    int last(int list) {
        return ahead(~list);
    }

    /** Negative after the last. */
    int behind(int place) {
        return (links[indexOf(place) + BEHIND] - origin) >> 1;
    }

    int ahead(int place) {
        return (links[indexOf(place) + AHEAD] - origin) >> 1;
    }

    void addFirst(int list, int member) {
        addBehind(~list, member);
    }

    void addLast(int list, int member) {
        int head = indexOf(~list);
        link(links[head + AHEAD], indexOf(member), head);
    }

    /** The place is a member, or the negative number at which a walk ended. */
    void addBehind(int place, int member) {
        int ahead = indexOf(place);
        link(ahead, indexOf(member), links[ahead + BEHIND]);
    }

    void remove(int member) {
        int ahead = links[indexOf(member) + AHEAD];
        int behind = links[indexOf(member) + BEHIND];
        links[ahead + BEHIND] = behind;
        links[behind + AHEAD] = ahead;
    }

    private int indexOf(int place) {
        return origin + 2 * place;
    }

    private void link(int ahead, int member, int behind) {
        links[member + AHEAD] = ahead;
        links[member + BEHIND] = behind;
        links[ahead + BEHIND] = member;
        links[behind + AHEAD] = member;
    }

    private void grow(int lists, int members) {
        int below = 2 * lists > origin ? Math.max(2 * lists, 2 * origin) : origin;
        int above = links.length - origin;
        int shift = below - origin;
        int[] larger = new int[below + (2 * members > above ? Math.max(2 * members, 2 * above) : above)];
        for (int at = 0; at < shift + links.length; at++) {
            // A new head is linked to itself.
            larger[at] = at < shift ? at & -2 : links[at - shift] + shift;
        }
        links = larger;
        origin = below;
    }
}
