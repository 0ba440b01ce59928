package org.breakwater.ports.fix;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.Capacity;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.reference.Port;
import org.breakwater.ports.wire.Form;
import org.breakwater.ports.wire.Liquidity;
import org.breakwater.ports.wire.Packet;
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
    private static final Form OTTO_CLEARING =
            new Form("", "CMTA:u4 OCCAccount:u4 ClearingAccount:a4 CustAcct:a10 PositionEffectMask:u2 Capacity:a1");

    private final Packet otto = OTTO_CLEARING.create();

    /** The leg is its place in its strategy, or 0. */
    Outgoing add(Outgoing report, Port port, Capacity capacity, Memo memo, int leg) {
        report.set(ClientID.FIELD, port.name())
                .set(SecurityExchange.FIELD, port.venue().name());
        boolean isAway = memo.valueOf(CAPACITY) == '0' + Codes.AWAY_MARKET_MAKER;
        if (port.protocol() == Protocol.OTTO) {
            otto.clear().recall(memo);
            isAway = otto.code("Capacity") == 'O';
            report.set(
                    OpenClose.FIELD,
                    (otto.number("PositionEffectMask") >> leg & 1) == 1 ? OpenClose.OPEN : OpenClose.CLOSE);
            setNumber(report, ClearingFirm.FIELD, "CMTA");
            setNumber(report, ExecBroker.FIELD, "OCCAccount");
            setText(report, ClearingAccount.FIELD, "ClearingAccount");
            setText(report, Account.FIELD, "CustAcct");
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

    private void setNumber(Outgoing report, int tag, String field) {
        if (otto.number(field) != 0) {
            report.set(tag, otto.number(field));
        }
    }

    private void setText(Outgoing report, int tag, String field) {
        if (!otto.chars(field).isEmpty()) {
            report.set(tag, otto.text(field));
        }
    }
}
