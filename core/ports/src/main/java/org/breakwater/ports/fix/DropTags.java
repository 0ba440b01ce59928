package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.schema.otto.OrderFieldsDecoder;
import org.breakwater.ports.wire.Alpha;
import org.breakwater.ports.wire.Echo;
import org.breakwater.ports.wire.Liquidity;
import org.breakwater.ports.wire.Schema;
import quickfix.field.Account;
import quickfix.field.ClearingAccount;
import quickfix.field.ClearingFirm;
import quickfix.field.ClientID;
import quickfix.field.CustomerOrFirm;
import quickfix.field.ExecBroker;
import quickfix.field.OpenClose;
import quickfix.field.SecurityExchange;

/** What a drop copy's reports have beyond those of a FIX port, and the codes that it numbers otherwise. */
final class DropTags {
    private static final byte[] CAPACITY = (CustomerOrFirm.FIELD + "=").getBytes(US_ASCII);

    private final Echo<OrderFieldsDecoder> echo = new Echo<>(Schema.OTTO, new OrderFieldsDecoder());

    /** The leg is its place in its strategy, or 0. */
    Outgoing add(Outgoing report, Port port, Capacity capacity, Memo memo, int leg) {
        report.set(ClientID.FIELD, port.name())
                .set(SecurityExchange.FIELD, port.venue().name());
        boolean isAway = memo.valueOf(CAPACITY) == '0' + Codes.AWAY_MARKET_MAKER;
        if (port.protocol() == Protocol.OTTO) {
            OrderFieldsDecoder otto = echo.read(memo).fields;
            isAway = otto.capacity() == 'O';
            report.set(OpenClose.FIELD, (otto.positionEffectMask() >> leg & 1) == 1 ? OpenClose.OPEN : OpenClose.CLOSE);
            setNumber(report, ClearingFirm.FIELD, otto.cmta());
            setNumber(report, ExecBroker.FIELD, otto.occAccount());
            setText(report, ClearingAccount.FIELD, Alpha.text(otto.clearingAccount()));
            setText(report, Account.FIELD, Alpha.text(otto.custAcct()));
        }
        // The two kinds of market maker have each other's numbers here.
        return report.set(
                CustomerOrFirm.FIELD, capacity != Capacity.MARKET_MAKER ? Codes.of(capacity) : isAway ? 4 : 5);
    }

    static int liquidity(int otto) {
        return switch (otto) {
            case Liquidity.HIDDEN, Liquidity.OPENING, Liquidity.CROSS -> otto - 1;
            case Liquidity.RESPONSE -> 7;
            default -> otto;
        };
    }

    private static void setNumber(Outgoing report, int tag, long number) {
        if (number != 0) {
            report.set(tag, number);
        }
    }

    private static void setText(Outgoing report, int tag, String text) {
        if (!text.isEmpty()) {
            report.set(tag, text);
        }
    }
}
