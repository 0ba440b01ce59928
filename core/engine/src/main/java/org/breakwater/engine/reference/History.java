package org.breakwater.engine.reference;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.input.Definition;

/**
 * What had been listed by some moment, for another thread to take its time over. Only its series may change meanwhile.
 */
public final class History {
    private final byte[] frames;
    private final int length;
    private final int rulesVersion;
    private final Map<String, List<String>> zones;
    private final SeriesRegistry series;

    /** The frames are only ever added to, so they need no copy. */
    History(byte[] frames, int length, int rulesVersion, Map<String, List<String>> zones, SeriesRegistry series) {
        this.series = series;
        this.frames = frames;
        this.length = length;
        this.rulesVersion = rulesVersion;
        this.zones = zones;
    }

    SeriesRegistry series() {
        return series;
    }

    /** Oldest first, in an object that is reused. */
    void forEachButSeries(Consumer<Definition> action) {
        ReferenceData.forEachDefinition(new Decoder().wrap(frames, 0, length), definition -> {
            if (definition.kind() != NameKind.SERIES) {
                action.accept(definition);
            }
        });
    }

    /** Reference data of the caller's own, as these changes would leave it. */
    public ReferenceData after(List<Definition> changes) throws BadDefinitionException {
        ReferenceData copy = new ReferenceData();
        copy.useRules(rulesVersion);
        zones.forEach(copy.zones::set);
        forEachButSeries(copy::redefine);
        series.all().forEach(each -> {
            OptionClass underlying = copy.classes.find(each.underlying().number());
            if (underlying != null) {
                copy.series
                        .add(each.number(), each.root(), each.expiryDay(), each.isCall(), each.strike(), underlying)
                        .withdrawn(each.isWithdrawn());
            }
        });
        for (Definition change : changes) {
            try {
                copy.define(change);
            } catch (BadDefinitionException e) {
                throw new BadDefinitionException(change.kind().noun() + " " + change.name + ": " + e.getMessage());
            }
        }
        return copy;
    }
}
