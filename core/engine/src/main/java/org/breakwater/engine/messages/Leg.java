package org.breakwater.engine.messages;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One series of a strategy, as a buyer of the strategy would trade it. */
public final class Leg implements Layout {
    public int series;
    public Side side = Side.BUY;

    /** Its contracts in one unit of the strategy. */
    public int ratio = 1;

    /** For people: {@code +1 XYZ300118C00050000 -1 XYZ300118C00055000}. */
    public static String describe(Items<Leg> legs, Directory directory) {
        return legs.stream()
                .map(leg -> (leg.side == Side.BUY ? "+" : "-") + leg.ratio + " "
                        + directory.name(NameKind.SERIES, leg.series))
                .collect(Collectors.joining(" "));
    }

    /**
     * The place of one of these legs when they are put in order of series, which is the same however they were given.
     */
    public static int placeBySeries(Items<Leg> legs, int index) {
        int series = legs.get(index).series;
        return (int) IntStream.range(0, legs.size())
                .filter(i -> legs.get(i).series < series || (legs.get(i).series == series && i < index))
                .count();
    }

    public Leg set(int series, Side side, int ratio) {
        this.series = series;
        this.side = side;
        this.ratio = ratio;
        return this;
    }

    @Override
    public void layout(Fields fields) {
        series = fields.required().name("series", series, NameKind.SERIES);
        side = fields.required().word("side", side, Side.WORDS);
        ratio = fields.required().count("ratio", ratio);
    }
}
