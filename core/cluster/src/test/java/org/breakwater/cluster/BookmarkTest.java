package org.breakwater.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BookmarkTest {
    @Test
    void entriesThatWereNotConfirmedComeBackWithItOrItIsRefused() {
        Bookmark bookmark = new Bookmark(
                120, 77, 3, List.of(new LogEntry(4_096, 78, new byte[0]), new LogEntry(4_224, 79, new byte[] {1, 0, 0
                })));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        bookmark.write(new DataOutputStream(out));

        assertThat(read(out.toByteArray())).usingRecursiveComparison().isEqualTo(bookmark);
        assertThatThrownBy(() -> read(Arrays.copyOf(out.toByteArray(), out.size() - 1)))
                .hasMessageContaining("cut off");
    }

    /** After the session it has a timer's time and the leader, and from release 1 the engine's state. */
    @Test
    void format1IsRead() {
        ByteBuffer old = ByteBuffer.allocate(100)
                .put((byte) 1)
                .putLong(120)
                .putLong(77)
                .putLong(3)
                .putLong(-5)
                .putInt(2);

        assertThat(read(old.array())).isEqualTo(new Bookmark(120, 77, 3, List.of()));
    }

    @Test
    void aLaterFormatAsksForAnUpgrade() {
        assertThatThrownBy(() -> read(new byte[] {3})).hasMessageContaining("upgrade Breakwater");
    }

    private static Bookmark read(byte[] bytes) {
        return Bookmark.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    }
}
