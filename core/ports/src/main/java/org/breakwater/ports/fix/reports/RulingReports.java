package org.breakwater.ports.fix.reports;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.engine.messages.event.Ruled;
import org.breakwater.engine.messages.input.Ruling;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.ports.fix.codec.Pairs;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.breakwater.ports.fix.dialect.LegMemo;
import org.breakwater.ports.fix.stream.Report;

/**
 * A bust is a report that cancels the fill's. An adjustment is that, and then a report of the fill at its new price.
 */
final class RulingReports {
    private static final char CANCEL = '1';

    private final FixWriter out;
    private final ReferenceData reference;

    RulingReports(FixWriter out) {
        this.out = out;
        reference = out.context.reference();
    }

    Stream<Ruling.Party> partiesTo(Ruled ruled) {
        return ((Ruling) out.context.input()).find(ruled.trade).parties.stream();
    }

    void toOwnPorts(Ruled ruled) {
        long input = ((Ruling) out.context.input()).find(ruled.trade).input;
        partiesTo(ruled)
                .filter(party -> party.executed > 0 && isOnFix(party))
                .forEach(party -> send(
                        ruled,
                        party,
                        party.port,
                        input + "-" + party.report,
                        party.executed,
                        report -> Codes.putLiquidity(party.liquidity, report.others)));
    }

    /** The fill is its report's ExecID. The last of these adds the tags that depend on who is told. */
    void send(Ruled ruled, Ruling.Party party, int port, String fill, int qty, Consumer<Report> finish) {
        Report report = repeat(ruled, party, qty, ruled.price, fill);
        finish.accept(report);
        report.others.put(Tag.EXEC_TRANS_TYPE, CANCEL);
        out.send(port, report);
        if (ruled.newPrice != Price.NONE) {
            finish.accept(repeat(ruled, party, qty, ruled.newPrice, fill));
            out.sendAs(versionOf(fill, ruled.adjustment), port, report);
        }
    }

    /**
     * As at ISE its status is New, whatever the order's is. Its sizes are 0, and are there because FIX requires them.
     */
    private Report repeat(Ruled ruled, Ruling.Party party, int qty, long price, String fill) {
        Report report = out.report.clear(Report.NEW);
        report.id.set(party.id);
        report.order = party.order;
        report.identifier = party.identifier;
        report.series = ruled.series;
        report.side = Codes.of(party.side);
        report.qty = party.qty;
        report.price = party.price;
        report.stop = party.stop;
        report.timeInForce = Codes.of(party.tif);
        report.capacity = Codes.of(party.capacity);
        if (isOnFix(party)) {
            report.memo.set(party.memo);
        }
        Map<Integer, String> memo = Pairs.toMap(report.memo.toByteArray());
        ExecutionReports.putFill(price, qty, report)
                .put(Tag.EXEC_REF_ID, versionOf(fill, ruled.undoes))
                .put(
                        Tag.EXEC_BROKER,
                        memo.getOrDefault(
                                Tag.EXEC_BROKER,
                                reference.identifiers.get(party.identifier).name()))
                .put(Tag.SIDE_TRADE_ID, ruled.trade);
        if (party.legAsSent != 0) {
            report.others.put(Tag.LEG_REF_ID, party.legAsSent);
        }
        return party.strategy == 0 ? report : ExecutionReports.asLeg(LegMemo.of(memo, party.memoPlace), report);
    }

    private boolean isOnFix(Ruling.Party party) {
        return reference.ports.get(party.port).protocol() == Protocol.FIX;
    }

    private static String versionOf(String fill, int adjustment) {
        return adjustment == 0 ? fill : fill + "-A" + adjustment;
    }
}
