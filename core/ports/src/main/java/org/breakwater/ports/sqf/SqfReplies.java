package org.breakwater.ports.sqf;

import org.agrona.sbe.MessageEncoderFlyweight;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.records.Fault;
import org.breakwater.ports.schema.sqf.BlockReplyEncoder;
import org.breakwater.ports.schema.sqf.PurgeReplyEncoder;
import org.breakwater.ports.schema.sqf.QuoteStatusEncoder;
import org.breakwater.ports.schema.sqf.ReentryReplyEncoder;
import org.breakwater.ports.schema.sqf.ReplenishReplyEncoder;
import org.breakwater.ports.schema.sqf.RequestFieldsDecoder;
import org.breakwater.ports.schema.sqf.SetLimitReplyEncoder;
import org.breakwater.ports.schema.sqf.SideNumbersEncoder;
import org.breakwater.ports.schema.sqf.StatusReplyEncoder;
import org.breakwater.ports.soup.SoupPort;
import org.breakwater.ports.wire.MessageWriter;
import org.breakwater.ports.wire.Schema;
import org.breakwater.ports.wire.WireValues;

/** The one reply that each SQF request gets, built from the records of its input. */
final class SqfReplies {
    static final byte ACCEPTED = ' ';

    private final SqfWriter out;
    private final RequestFieldsDecoder request;

    /** A block's reply grows as its quotes are entered, while other messages come and go. */
    private final MessageWriter block = new MessageWriter(Schema.SQF);

    private final BlockReplyEncoder head = new BlockReplyEncoder();
    private final QuoteStatusEncoder quoteStatus = new QuoteStatusEncoder();
    private final SideNumbersEncoder sideNumbers = new SideNumbersEncoder();
    private boolean detailed;
    private int quotes;
    private int valid;

    SqfReplies(SqfWriter out) {
        this.out = out;
        request = out.request.fields;
    }

    static byte statusOf(RejectReason reason, Fault fault) {
        return switch (reason) {
            case UNKNOWN_SERIES -> 'B';
            case BAD_QTY -> 'E';
            case BAD_PRICE -> 'F';
            case BAD_SPREAD -> 'G';
            case KILLED -> 'K';
            case PURGED -> 'I';
            case BAD_REQUEST -> 'Y';
            case DISK_LOW -> 'Z';
            case MISMATCH -> WireValues.either(fault == Fault.SIDE, 'D', 'B');
            case UNKNOWN_AUCTION, AUCTION_RUNNING -> WireValues.either(fault == Fault.AUCTION_ENDED, 'N', 'Q');
            // A quote is refused only once its series has closed, and an Opening Sweep once it has opened too.
            case WRONG_PHASE -> WireValues.either(fault == Fault.OPEN, 'N', 'R');
            default -> 'C';
        };
    }

    /** How many of the block's quotes have been entered or refused so far. */
    int quotes() {
        return quotes;
    }

    /** The numbers are those of its bid and its offer. */
    void onQuote(byte status, long bidOrder, long askOrder) {
        if (quotes == 0) {
            beginBlock();
        }
        quoteStatus
                .wrap(block.buffer(), block.extend(QuoteStatusEncoder.BLOCK_LENGTH))
                .statusCode(status)
                .sequence(status == ACCEPTED ? out.sequence(quotes) : 0);
        if (detailed) {
            block.add(sideNumbers).bidSequence(bidOrder).askSequence(askOrder);
        }
        quotes++;
        valid += status == ACCEPTED ? 1 : 0;
    }

    void afterInput() {
        if (quotes > 0 && out.context.input() instanceof QuoteBlock) {
            reply(ACCEPTED);
        }
        quotes = 0;
    }

    void reply(byte status) {
        SoupPort port = out.context.input() instanceof PortInput input ? out.ports.find(input.port) : null;
        if (port == null) {
            return;
        }
        if (request.type(0) == 'Q') {
            port.sendOnce(endBlock(status));
        } else if (request.type(0) == 'S' && write(status)) {
            port.append(out.message);
        } else if (write(status)) {
            port.sendOnce(out.message);
        }
    }

    private void beginBlock() {
        detailed = Character.isLowerCase(request.type(1));
        out.request.into(block.begin(head)).messageType(1, WireValues.either(detailed, 's', 'S'));
        valid = 0;
    }

    /** It has an entry for each quote sent, so that a client can see which one failed. */
    private MessageWriter endBlock(byte status) {
        if (quotes == 0) {
            beginBlock();
        }
        while (quotes < request.quoteCount()) {
            onQuote(status, 0, 0);
        }
        head.statusCode(status).validQuoteCount(valid);
        return block;
    }

    /** False if the input is of no request that has a reply. */
    private boolean write(byte status) {
        switch (request.type()) {
            case "Pu" ->
                begin(new PurgeReplyEncoder()).statusCode(status).sequence(status == ACCEPTED ? out.sequence(0) : 0);
            case "RU" -> begin(new ReentryReplyEncoder()).statusCode(status);
            case "AG" -> begin(new SetLimitReplyEncoder()).statusCode(status);
            case "RG" -> begin(new ReplenishReplyEncoder()).statusCode(status);
            case "SB" -> begin(new StatusReplyEncoder()).messageType("SR").statusCode(status);
            case "SX" -> begin(new StatusReplyEncoder()).messageType("SN").statusCode(status);
            case "AB" -> begin(new StatusReplyEncoder()).messageType("Ab").statusCode(status);
            case "AC" -> begin(new StatusReplyEncoder()).messageType("Ac").statusCode(status);
            case "AE" -> begin(new StatusReplyEncoder()).messageType("Ae").statusCode(status);
            default -> {
                return false;
            }
        }
        return true;
    }

    private <E extends MessageEncoderFlyweight> E begin(E reply) {
        return out.request.into(out.message.begin(reply));
    }
}
