package org.breakwater.ports.fix.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A message that has been read, with whatever the dictionary finds wrong with it. */
public final class FixMessage extends Fields {
    /** The highest MsgSeqNum, so that the one after it still fits an int. */
    public static final int MAX_NUMBER = Integer.MAX_VALUE - 1;

    String type = "";
    int start;
    int end;

    @Nullable
    SessionFault formFault;

    @Nullable
    SessionFault bodyFault;

    int missingTag;

    FixMessage() {
        super(new ShortTexts());
    }

    public String type() {
        return type;
    }

    public boolean is(String type) {
        return this.type.equals(type);
    }

    /** Its MsgSeqNum, or 0 if it has none, or one that is out of range. */
    public int number() {
        long number = number(Tag.MSG_SEQ_NUM);
        return number > 0 && number <= MAX_NUMBER ? (int) number : 0;
    }

    /** The first fault in its header, or in how its fields are arranged. */
    public @Nullable SessionFault formFault() {
        return formFault;
    }

    /** The first field of its body that has no place there, or whose value the dictionary does not allow. */
    public @Nullable SessionFault bodyFault() {
        return bodyFault;
    }

    /** The first tag that its body must have and lacks, or 0. */
    public int missingTag() {
        return missingTag;
    }

    public int length() {
        return end - start;
    }

    /** As it came, to be parsed again later. */
    public byte[] toByteArray() {
        return Arrays.copyOfRange(bytes, start, end);
    }

    /** For a log, so it has no password. */
    @Override
    public String toString() {
        return new String(bytes, start, length(), ISO_8859_1)
                .replaceAll("\u0001(554|96)=[^\u0001]*", "")
                .replaceAll("\\p{Cntrl}", "|");
    }
}
