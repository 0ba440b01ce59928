package org.breakwater.ports.fix;

import java.util.function.Consumer;
import org.breakwater.engine.codec.Memo;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.reference.ReferenceData;
import quickfix.field.ExecBroker;
import quickfix.field.ExecRefID;
import quickfix.field.ExecTransType;
import quickfix.field.LastPx;
import quickfix.field.LastShares;

/**
 * A bust is a report that cancels the fill's. An adjustment is that, and then a report of the fill at its new price.
 */
final class RulingReports {
    private final FixWriter out;
    private final OrderState state = new OrderState();

    RulingReports(FixWriter out) {
        this.out = out;
    }

    void toOwnPorts(Ruled ruled) {
        Ruling.Trade trade = ((Ruling) out.entry.input()).find(ruled.trade);
        trade.parties.stream()
                .filter(party -> party.executed > 0
                        && out.entry.reference().ports.get(party.port).protocol() == Protocol.FIX)
                .forEach(party ->
                        send(ruled, party, party.port, trade.input + "-" + party.report, party.executed, report -> {}));
    }

    /** The last of these may change each report before it goes. */
    void send(Ruled ruled, Ruling.Party party, int port, String fill, int qty, Consumer<Outgoing> finish) {
        String standing = versionOf(fill, ruled.undoes);
        Outgoing report = report(ruled, party, qty).set(ExecRefID.FIELD, standing);
        finish.accept(report);
        out.send(port, report.set(ExecTransType.FIELD, ExecTransType.CANCEL).setPrice(LastPx.FIELD, ruled.price));
        if (ruled.newPrice != Price.NONE) {
            out.sendAs(
                    new Memo().append(versionOf(fill, ruled.adjustment)),
                    port,
                    report.set(ExecTransType.FIELD, ExecTransType.NEW).setPrice(LastPx.FIELD, ruled.newPrice));
        }
    }

    /**
     * As at ISE its status is New, whatever the order's is. Its sizes are 0, and are there because FIX requires them.
     */
    private Outgoing report(Ruled ruled, Ruling.Party party, int qty) {
        ReferenceData reference = out.entry.reference();
        Outgoing report = ExecutionReports.of(out.message, state.of(party, ruled.series), reference)
                .set(
                        ExecBroker.FIELD,
                        reference.identifiers.get(party.identifier).name())
                .set(LastShares.FIELD, qty)
                .set(Dialect.SIDE_TRADE_ID, ruled.trade)
                .set(Dialect.LIQUIDITY_INDICATOR, Codes.liquidity(party.liquidity));
        MemoTags.echo(party.memo, party.memo.length, report);
        return party.strategy == 0
                ? report
                : LegReports.asLeg(report, LegMemo.of(MemoTags.read(party.memo), party.memoPlace));
    }

    private static String versionOf(String fill, int adjustment) {
        return adjustment == 0 ? fill : fill + "-A" + adjustment;
    }
}
