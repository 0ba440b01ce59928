package org.breakwater.replay.extract;

import java.util.Map;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.codec.TextForm;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.Message;
import org.breakwater.engine.messages.MessageType;
import org.breakwater.engine.messages.Times;

/**
 * A step, a definition or a piece of state, with names and not numbers, so that others can be taken from around it.
 *
 * @param time a step's stamp, or {@link Times#NONE}
 */
record Line(MessageType type, Map<String, Object> fields, long time) {
    static Line of(Message message, Directory names, long time) {
        return new Line(message.type(), FieldValues.of(message, names), time);
    }

    Message message(Directory names) {
        return MapFields.read(fields, type.newMessage(), names);
    }

    String yaml(TextForm text) {
        return text.yaml(Map.of(type.label(), fields));
    }
}
