package org.breakwater.ports.link;

import java.io.IOException;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.AwayMarketDown;
import org.breakwater.ports.fix.routing.RoutePublisher;
import org.breakwater.ports.fix.routing.RoutingSession;
import org.breakwater.ports.gateway.Gateway;
import org.breakwater.ports.gateway.LinkSettings;
import org.breakwater.ports.gateway.Service;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One away market. Its quotes count only while we can both hear it and route to it. */
public final class AwayLink implements Service {
    private static final Logger LOG = LoggerFactory.getLogger(AwayLink.class);

    /** A reload lists thousands of series, and each look goes through all that the market has and we lack. */
    private static final long LISTINGS_NANOS = 100 * Times.MILLISECOND;

    private final Gateway gateway;
    private final String name;
    private final int market;
    private final AwayTops tops = new AwayTops();
    private final MoldSequence feed;
    private final RoutingSession routing;
    private volatile boolean up;
    private volatile long currentAsOf;
    private int listings;
    private long nextLookForListings = System.nanoTime();

    public AwayLink(Gateway gateway, LinkSettings settings, RoutePublisher pieces) throws IOException {
        this.gateway = gateway;
        name = settings.market();
        market = gateway.reference().number(NameKind.MARKET, name);
        feed = new MoldReceiver(gateway, settings, tops).sequence;
        routing = new RoutingSession(gateway, settings, market, pieces);
        // Whatever it was quoting when the exchange last ran is stale.
        withdrawQuotes();
        currentAsOf = feed.currentAsOf();
    }

    /** Any thread may ask this and the next. */
    public boolean isUp() {
        return up;
    }

    /** The time since its feed was last known to have been heard in full. */
    public long lagNanos() {
        return System.nanoTime() - currentAsOf;
    }

    @Override
    public boolean serve() {
        routing.serve();
        boolean reachable = routing.isUp() && feed.isUp(System.nanoTime());
        if (reachable && !up) {
            LOG.info("The link to {} is up", name);
            tops.markAllChanged();
        } else if (up && !reachable) {
            LOG.warn(
                    "The link to {} is down: its {}. Its quotes are withdrawn",
                    name,
                    routing.isUp() ? "feed is silent, or has a gap that is not being filled" : "FIX session has ended");
            withdrawQuotes();
        }
        up = reachable;
        currentAsOf = feed.currentAsOf();

        if (up) {
            tops.takeChanges(gateway.reference(), quote -> {
                quote.market = market;
                gateway.submit(quote);
            });
        }
        return false;
    }

    @Override
    public void poll(long nanoTime) {
        int listed = gateway.reference().series.listings();
        if (listed != listings && nanoTime - nextLookForListings >= 0) {
            listings = listed;
            nextLookForListings = nanoTime + LISTINGS_NANOS;
            tops.markUnlistedChanged();
        }
        feed.poll(nanoTime);
        routing.poll(nanoTime);
    }

    @Override
    public void closing(boolean dayHasEnded) {
        up = false;
        routing.close();
        withdrawQuotes();
    }

    private void withdrawQuotes() {
        AwayMarketDown down = new AwayMarketDown();
        down.market = market;
        gateway.submit(down);
    }
}
