package org.breakwater.ports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.breakwater.engine.messages.Protocol;
import org.breakwater.ports.feeds.FeedPublisher;
import org.breakwater.ports.fix.reports.FixPublisher;
import org.breakwater.ports.fix.routing.RoutePublisher;
import org.breakwater.ports.gateway.FeedSettings;
import org.breakwater.ports.gateway.LinkSettings;
import org.breakwater.ports.gateway.Listen;
import org.breakwater.ports.ledger.TradeLedger;
import org.breakwater.ports.otto.OttoPublisher;
import org.breakwater.ports.sqf.SqfPublisher;
import org.breakwater.sequencer.WaitStrategy;
import org.breakwater.sequencer.output.OutputContext;
import org.breakwater.sequencer.output.Publisher;

/**
 * Which ports, feeds and links an exchange has. The exchange is given their publishers, and {@link Ports} their
 * sockets.
 */
public record PortSettings(
        Map<String, Listen> listen, List<FeedSettings> feeds, List<LinkSettings> links, WaitStrategy waitStrategy)
        implements Publisher.Factory {
    public PortSettings(Map<String, Listen> listen, List<FeedSettings> feeds, List<LinkSettings> links) {
        this(listen, feeds, links, WaitStrategy.BLOCKING);
    }

    @Override
    public List<Publisher> create(OutputContext context) {
        List<Publisher> all = new ArrayList<>();
        FixPublisher fix = serves(Protocol.FIX) ? new FixPublisher(context) : null;
        if (!listen.isEmpty()) {
            Stream.ofNullable(fix).forEach(all::add);
            if (serves(Protocol.OTTO)) {
                all.add(new OttoPublisher(context));
            }
            if (serves(Protocol.SQF)) {
                all.add(new SqfPublisher(context));
            }
            all.add(new TradeLedger(context, order -> fix == null ? 0 : fix.reportOfLastFill(order)));
            Stream.ofNullable(fix).map(FixPublisher::dropCopies).forEach(all::add);
        }
        if (!feeds.isEmpty()) {
            all.add(new FeedPublisher(context, feeds));
        }
        links.forEach(link -> all.add(new RoutePublisher(context, link.market())));
        return all;
    }

    private boolean serves(Protocol protocol) {
        return listen.containsKey(protocol.label());
    }
}
