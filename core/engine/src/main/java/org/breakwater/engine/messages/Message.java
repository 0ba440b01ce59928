package org.breakwater.engine.messages;

/**
 * An input or an event. Messages are mutable so that the order path can reuse them: whoever is handed one must copy
 * what it wants to keep.
 */
public interface Message {
    MessageType type();

    /**
     * The message's one definition. Its binary form, its YAML and its JSON are all this method, run over different
     * {@link Fields}. After a release a field may be added only at the end, and must mean "as before" when it is
     * absent.
     */
    void layout(Fields fields);
}
