package org.breakwater.ports.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Arrays;
import org.breakwater.ports.schema.otto.ReplaceDecoder;
import org.junit.jupiter.api.Test;

class TemplateTest {
    @Test
    void justTheTextMustBePrintableWhereverTheMessageLies() {
        Template replace = Schema.OTTO.template(ReplaceDecoder.TEMPLATE_ID);
        for (int roomAfter : new int[] {0, Long.BYTES}) {
            for (Template.Field field : replace.fields.subList(1, replace.fields.size())) {
                for (int at = field.offset(); at < field.offset() + field.length(); at++) {
                    for (int value : new int[] {0, 31, 32, 126, 127, 128, 160, 255}) {
                        byte[] message = Arrays.copyOf(replace.blank, replace.blank.length + roomAfter);
                        message[at] = (byte) value;

                        assertThat(catchThrowable(() -> replace.requirePrintable(message, 0)) != null)
                                .as("whether %d in %s is refused", value, field.name())
                                .isEqualTo(field.isText() && (value < ' ' || value > '~'));
                    }
                }
            }
        }
    }
}
