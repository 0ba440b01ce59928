package org.breakwater.engine.book;

import java.util.Arrays;

/**
 * Any number of linked lists of numbered members, in flat pages, so that no order waits for an array to double. A
 * member is in at most one of them.
 *
 * <p>Each list is a ring through its members and a head of its own, so that joining and leaving need no test for an
 * end, which the processor would often guess wrongly. A head's place is negative, and that is how a walk ends.
 */
final class Lists {
    private static final int AHEAD = 0;
    private static final int BEHIND = 1;
    private static final int SHIFT = 10;
    private static final int PLACES = 1 << SHIFT;

    /** Two links for each place. The pages of heads lie below {@link #origin}, and those of members from there up. */
    private int[][] pages = {};

    private int origin;

    /** Makes room for lists and members whose numbers are below these. */
    void reserve(int lists, int members) {
        while (lists > origin << SHIFT) {
            addHeads();
        }
        while (members > (pages.length - origin) << SHIFT) {
            pages = Arrays.copyOf(pages, pages.length + 1);
            pages[pages.length - 1] = new int[2 * PLACES];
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
        return pageOf(place)[indexOf(place) + BEHIND];
    }

    int ahead(int place) {
        return pageOf(place)[indexOf(place) + AHEAD];
    }

    void addFirst(int list, int member) {
        addBehind(~list, member);
    }

    void addLast(int list, int member) {
        link(last(list), member, ~list);
    }

    /** The place is a member, or the negative number at which a walk ended. */
    void addBehind(int place, int member) {
        link(place, member, behind(place));
    }

    void remove(int member) {
        join(ahead(member), behind(member));
    }

    private int[] pageOf(int place) {
        return pages[origin + (place >> SHIFT)];
    }

    private static int indexOf(int place) {
        return 2 * (place & (PLACES - 1));
    }

    private void link(int ahead, int member, int behind) {
        join(ahead, member);
        join(member, behind);
    }

    private void join(int ahead, int behind) {
        pageOf(ahead)[indexOf(ahead) + BEHIND] = behind;
        pageOf(behind)[indexOf(behind) + AHEAD] = ahead;
    }

    /** A new head is linked to itself. */
    private void addHeads() {
        int[][] more = new int[pages.length + 1][];
        System.arraycopy(pages, 0, more, 1, pages.length);
        int first = -(++origin << SHIFT);
        more[0] = new int[2 * PLACES];
        Arrays.setAll(more[0], at -> first + at / 2);
        pages = more;
    }
}
