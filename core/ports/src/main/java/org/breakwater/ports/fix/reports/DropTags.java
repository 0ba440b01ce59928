package org.breakwater.ports.fix.reports;

import org.agrona.sbe.CompositeDecoderFlyweight;
import org.breakwater.engine.codec.ReusedBytes;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.records.Liquidity;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.breakwater.ports.fix.stream.Report;
import org.breakwater.ports.schema.otto.OrderFieldsDecoder;
import org.breakwater.ports.wire.Echo;
import org.breakwater.ports.wire.Schema;

/** What a drop copy's reports have beyond those of a FIX port, and the codes that it numbers otherwise. */
final class DropTags {
    private final Echo<OrderFieldsDecoder> echo = new Echo<>(Schema.OTTO, new OrderFieldsDecoder());
    private final Pairs memo = new Pairs();

    /** The fields are the order's own, in its port's form. The leg is its place in its strategy, or 0. */
    void add(Port port, Capacity capacity, ReusedBytes fields, int leg, Report report) {
        FixEncoder tags = report.others
                .put(Tag.CLIENT_ID, port.name())
                .put(Tag.SECURITY_EXCHANGE, port.venue().name());
        boolean isAway = port.protocol() == Protocol.OTTO
                ? addOfOtto(fields, leg, tags)
                : memo.of(report.memo.array(), report.memo.length()).code(Tag.CUSTOMER_OR_FIRM, ' ')
                        == Codes.AWAY_MARKET_MAKER;
        // The two kinds of market maker have each other's numbers here.
        tags.put(Tag.CUSTOMER_OR_FIRM, capacity != Capacity.MARKET_MAKER ? Codes.of(capacity) : isAway ? '4' : '5');
    }

    static void putLiquidity(int liquidity, Report report) {
        report.others.put(
                Tag.LIQUIDITY_INDICATOR,
                switch (liquidity) {
                    case Liquidity.HIDDEN, Liquidity.OPENING, Liquidity.CROSS -> liquidity - 1;
                    case Liquidity.RESPONSE -> 7;
                    default -> liquidity;
                });
    }

    /** Returns whether the order is for a market maker of another exchange. */
    private boolean addOfOtto(ReusedBytes fields, int leg, FixEncoder tags) {
        OrderFieldsDecoder otto = echo.read(fields).fields;
        tags.put(Tag.OPEN_CLOSE, (otto.positionEffectMask() >> leg & 1) == 1 ? Codes.OPEN : Codes.CLOSE);
        putNumber(Tag.CLEARING_FIRM, otto.cmta(), tags);
        putNumber(Tag.EXEC_BROKER, otto.occAccount(), tags);
        putText(Tag.CLEARING_ACCOUNT, otto.clearingAccount(), tags);
        putText(Tag.ACCOUNT, otto.custAcct(), tags);
        return otto.capacity() == 'O';
    }

    private static void putNumber(int tag, long number, FixEncoder tags) {
        if (number != 0) {
            tags.put(tag, number);
        }
    }

    private static void putText(int tag, CompositeDecoderFlyweight field, FixEncoder tags) {
        byte[] block = field.buffer().byteArray();
        int length = field.encodedLength();
        while (length > 0 && block[field.offset() + length - 1] == ' ') {
            length--;
        }
        if (length > 0) {
            tags.put(tag, block, field.offset(), length);
        }
    }
}
