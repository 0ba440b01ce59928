package org.breakwater.review;

import java.util.Map;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;

/** What a page can go on to from an event: its trade, its order and its book. */
final class Links {
    private Links() {}

    static Row of(Event event, ReferenceData names) {
        Map<String, Object> fields = FieldValues.of(event, names);
        Port port = names.ports.find(String.valueOf(fields.get("port")));
        Object series = event instanceof Accepted order && order.legs.size() > 0
                ? names.name(NameKind.SERIES, order.legs.get(0).series)
                : fields.get("series");
        return new Row()
                .with("trade", fields.get("trade"))
                .with("port", fields.get("port"))
                .with("order", fields.get("id"))
                .with("series", series)
                .with(
                        "venue",
                        fields.getOrDefault(
                                "venue", port == null ? null : port.venue().name()));
    }
}
