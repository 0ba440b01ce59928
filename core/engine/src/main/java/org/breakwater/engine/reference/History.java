package org.breakwater.engine.reference;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.input.Definition;

/**
 * The definitions that had been accepted by some moment. It never changes, so another thread may take its time over it.
 */
public final class History {
    private final byte[] frames;
    private final int length;
    private final int rulesVersion;
    private final Map<String, List<String>> zones;

    /** The frames are only ever added to, so they need no copy. */
    History(byte[] frames, int length, int rulesVersion, Map<String, List<String>> zones) {
        this.frames = frames;
        this.length = length;
        this.rulesVersion = rulesVersion;
        this.zones = zones;
    }

    /** Oldest first, in an object that is reused. */
    public void forEach(Consumer<Definition> action) {
        ReferenceData.forEachDefinition(new Decoder().wrap(frames, 0, length), action);
    }

    /** Reference data of the caller's own, as these changes would leave it. */
    public ReferenceData after(List<Definition> changes) throws BadDefinitionException {
        ReferenceData copy = new ReferenceData();
        copy.useRules(rulesVersion);
        zones.forEach(copy.zones::set);
        forEach(copy::redefine);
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
