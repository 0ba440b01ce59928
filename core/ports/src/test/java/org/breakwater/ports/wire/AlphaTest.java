package org.breakwater.ports.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.ports.schema.otto.CancelDecoder;
import org.breakwater.ports.schema.otto.CancelEncoder;
import org.junit.jupiter.api.Test;

class AlphaTest {
    @Test
    void anIdOfAnyLengthIsPaddedWithSpacesAndReadBack() throws Exception {
        String longest = "a b~!cdefghijklmnopq";
        for (int length = 0; length <= longest.length(); length++) {
            String id = longest.substring(0, length);
            String fitted = id.substring(0, Math.min(length, 16));
            MessageWriter out = new MessageWriter(Schema.OTTO);
            Alpha.put(out.begin(new CancelEncoder()).clOrdId(), ClientId.of(id));
            assertThat(new String(out.toByteArray(), US_ASCII)).isEqualTo("C    %-16s", fitted);

            MessageReader in = new MessageReader(Schema.OTTO);
            ClientId read = ClientId.of(longest);
            assertThat(in.open(out.array(), 0, out.length())).isEqualTo(CancelDecoder.TEMPLATE_ID);
            Alpha.read(in.last(new CancelDecoder()).clOrdId(), read);
            assertThat(read.is(ClientId.of(fitted.stripTrailing()))).as(id).isTrue();
        }
    }
}
