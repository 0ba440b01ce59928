package org.breakwater.engine.reference;

import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.saved.SavedSeries;

/** How a snapshot holds series: in runs of numbers, each by how it differs from the one before. */
final class SeriesRuns {
    static final int LENGTH = 4_096;

    private static final int CALL = 1;
    private static final int WITHDRAWN = 2;
    private static final int UNFILED = 4;
    /** Its number is not the next, or its class, root or expiry is another. */
    private static final int JUMPS = 8;

    private static final int FLAG_BITS = 4;

    private SeriesRuns() {}

    /** The first run is written even if it is empty, since it says how many numbers have been used. */
    static void save(SeriesRegistry all, int run, int highest, Encoder out) {
        SavedSeries saved = new SavedSeries();
        Encoder entries = new Encoder();
        entries.begin(0);
        Series last = null;
        for (int number = all.after(Math.max(0, run * LENGTH - 1));
                number > 0 && number < (run + 1) * LENGTH;
                number = all.after(number)) {
            Series series = all.get(number);
            boolean jumps = last == null
                    || number != last.number() + 1
                    || !series.underlying().equals(last.underlying())
                    || !series.root().equals(last.root())
                    || series.expiryDay() != last.expiryDay();
            long rise = (series.strike() - (last == null ? 0 : last.strike())) / Osi.STRIKE_UNIT;
            entries.put(Encoder.folded(rise) << FLAG_BITS
                    | (series.isCall() ? CALL : 0)
                    | (series.isWithdrawn() ? WITHDRAWN : 0)
                    | (series.filed ? 0 : UNFILED)
                    | (jumps ? JUMPS : 0));
            if (jumps) {
                entries.put(number).put(series.underlying().number()).put(series.expiryDay());
                entries.text("", series.root());
            }
            entries.expect(1);
            saved.count++;
            last = series;
        }
        entries.end();
        saved.entries = entries.toByteArray();
        saved.highest = run == 0 ? highest : 0;
        if (saved.count > 0 || run == 0) {
            out.write(saved);
        }
    }

    static void restore(SavedSeries saved, ReferenceData into) {
        into.series.skipTo(saved.highest);
        Decoder in = new Decoder().wrap(saved.entries);
        in.begin();
        OptionClass underlying = null;
        String root = "";
        int number = 0;
        int expiryDay = 0;
        long strike = 0;
        for (int i = 0; i < saved.count; i++, number++) {
            long entry = in.take();
            strike += Decoder.unfolded(entry >>> FLAG_BITS) * Osi.STRIKE_UNIT;
            if ((entry & JUMPS) != 0) {
                number = in.takeInt();
                underlying = into.classes.get(in.takeInt());
                expiryDay = in.takeInt();
                root = in.text("", "");
            }
            if (underlying == null || number <= 0 || number > into.series.size() || into.series.find(number) != null) {
                throw new IllegalArgumentException("the state holds a series with no class, or a wrong number");
            }
            Series series = into.series.add(number, root, expiryDay, (entry & CALL) != 0, strike, underlying);
            series.withdrawn((entry & WITHDRAWN) != 0);
            series.filed = (entry & UNFILED) == 0;
        }
    }
}
