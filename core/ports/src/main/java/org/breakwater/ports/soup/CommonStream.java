package org.breakwater.ports.soup;

import java.util.ArrayList;
import java.util.List;
import org.breakwater.journal.streams.MessageStream;
import org.breakwater.ports.wire.MessageWriter;

/** What every port of one protocol on one venue is told. It is stored once, and each port's stream refers to it. */
final class CommonStream {
    final MessageStream messages;
    final List<SoupPort> ports = new ArrayList<>();

    /** Only these must be told of a message as it comes. The others take it up when they next have one of their own. */
    final List<SoupPort> loggedIn = new ArrayList<>();

    /** Those whose sessions want only some of it. */
    final List<SoupPort> choosy = new ArrayList<>();

    /** Of the messages since the process began. */
    long bytes;

    private long bytesTold;

    CommonStream(MessageStream messages) {
        this.messages = messages;
    }

    /** For every port that {@linkplain SoupPort#wants wants} these letters. */
    void append(MessageWriter message, String letters) {
        for (int i = 0; i < choosy.size(); i++) {
            choosy.get(i).passOverNextUnlessWanted(letters, message.length());
        }
        messages.append(message.array(), 0, message.length());
        bytes += message.length();
    }

    void beforeCommit() {
        for (int i = 0; bytes > bytesTold && i < loggedIn.size(); i++) {
            loggedIn.get(i).catchUp();
        }
        bytesTold = bytes;
    }
}
