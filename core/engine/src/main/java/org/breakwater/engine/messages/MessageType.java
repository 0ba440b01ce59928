package org.breakwater.engine.messages;

/** A kind of message: its number in the journal and its name in text, neither of which may change. */
public interface MessageType {
    int code();

    String label();

    Message newMessage();
}
