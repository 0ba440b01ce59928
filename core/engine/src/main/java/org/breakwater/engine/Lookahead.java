package org.breakwater.engine;

import org.breakwater.engine.book.Prefetcher;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.input.CancelOrder;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.NewOrder;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.engine.messages.input.QuoteBlock;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.quotes.QuoteEntry;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;

/** Brings into the processor's cache what a few inputs will need, before the first of them is applied. */
public final class Lookahead {
    private final ReferenceData reference;
    private final Prefetcher prefetcher;

    public Lookahead(Engine engine) {
        reference = engine.reference();
        prefetcher = engine.parts.prefetcher;
    }

    /** Any input may be given, however bad. */
    public void add(Input input) {
        Port port = input instanceof PortInput request ? reference.ports.find(request.port) : null;
        if (port == null) {
            return;
        }
        if (input instanceof NewOrder order) {
            prefetcher.add(port.venue().number(), order.series, Directory.NONE);
        } else if (input instanceof ReplaceOrder replace) {
            prefetcher.add(port, replace.id);
        } else if (input instanceof CancelOrder cancel) {
            prefetcher.add(port, cancel.id);
        } else if (input instanceof QuoteBlock block && block.quotes.size() < QuoteEntry.PREFETCHED_ALONE) {
            Identifier badge = port.actingFor(block.identifier);
            for (int i = 0; badge != null && i < block.quotes.size(); i++) {
                prefetcher.add(port.venue().number(), block.quotes.get(i).series, badge.number());
            }
        }
    }

    public void read() {
        prefetcher.read();
    }
}
