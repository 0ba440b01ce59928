package org.breakwater.replay.scenario;

import org.breakwater.engine.Engine;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Message;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.saved.Saved;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.replay.review.Mentions;

/** Builds the state that a scenario starts from, which unlike a snapshot may have been written by hand. */
public final class StartingState {
    private StartingState() {}

    /**
     * Throws {@link IllegalArgumentException} if the definition or the piece of state does not fit what came before it
     */
    public static void add(Engine engine, Message message) {
        try {
            if (message instanceof Definition definition) {
                engine.reference().define(definition);
                return;
            }
        } catch (BadDefinitionException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        Mentions mentions = new Mentions().of(message);
        for (NameKind kind : NameKind.values()) {
            if (mentions.numbers(kind).containsInt(Directory.UNKNOWN)) {
                throw new IllegalArgumentException("it names a " + kind.noun() + " that is not defined");
            }
        }
        engine.restore((Saved) message);
    }
}
