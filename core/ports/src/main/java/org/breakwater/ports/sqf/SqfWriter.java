package org.breakwater.ports.sqf;

import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.OpeningSweep;
import org.breakwater.engine.messages.input.PurgeQuotes;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.Refusal;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.ResumeQuoting;
import org.breakwater.engine.messages.input.SetQuoteLimit;
import org.breakwater.engine.messages.input.Subscribe;
import org.breakwater.ports.schema.sqf.Alpha4Encoder;
import org.breakwater.ports.schema.sqf.RequestFieldsDecoder;
import org.breakwater.ports.schema.sqf.TimeEncoder;
import org.breakwater.ports.soup.SoupPublisher;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.Echo;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.Schema;
import org.breakwater.sequencer.output.OutputContext;

/** What every SQF message about the input in hand is made with. */
final class SqfWriter {
    private static final byte[] NO_MEMO = {};

    final OutputContext context;
    final SoupPublisher ports;
    final MessageWriter message = new MessageWriter(Schema.SQF);

    /** What the input kept of its request. It is blank if it kept nothing. */
    final Echo<RequestFieldsDecoder> request = new Echo<>(Schema.SQF, new RequestFieldsDecoder());

    SqfWriter(OutputContext context, SoupPublisher ports) {
        this.context = context;
        this.ports = ports;
    }

    void beforeInput() {
        Input input = context.input();
        request.read(
                switch (input.type()) {
                    case QUOTE_BLOCK -> ((QuoteBlock) input).memo;
                    case PURGE_QUOTES -> ((PurgeQuotes) input).memo;
                    case RESUME_QUOTING -> ((ResumeQuoting) input).memo;
                    case RESPONSE -> ((Response) input).memo;
                    case OPENING_SWEEP -> ((OpeningSweep) input).memo;
                    case SET_QUOTE_LIMIT -> ((SetQuoteLimit) input).memo;
                    case SUBSCRIBE -> ((Subscribe) input).memo;
                    case REFUSAL -> ((Refusal) input).message;
                    default -> NO_MEMO;
                });
    }

    void stamp(TimeEncoder time) {
        time.seconds(context.timeOfDay() / Times.SECOND).nanoseconds(context.timeOfDay() % Times.SECOND);
    }

    void putBadge(Alpha4Encoder field, int badge) {
        Alpha.put(field, context.reference().identifiers.get(badge).name());
    }

    /** Orders quotes and purges: the input's number, and then the place in its block. */
    long sequence(int index) {
        return context.number() * 256 + index;
    }
}
