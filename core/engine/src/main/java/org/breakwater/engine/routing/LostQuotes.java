package org.breakwater.engine.routing;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.breakwater.engine.book.Book;
import org.breakwater.engine.market.Market;
import org.breakwater.engine.matching.Turn;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.JobKind;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.saved.SavedJob;
import org.breakwater.engine.messages.saved.SavedLostQuotes;
import org.breakwater.engine.reference.AwayMarket;
import org.breakwater.engine.reference.RuleChange;
import org.breakwater.engine.reference.Series;
import org.breakwater.engine.snapshot.Snapshot;
import org.breakwater.engine.timers.Clock;
import org.breakwater.engine.timers.Timer;
import org.breakwater.engine.work.Budget;
import org.breakwater.engine.work.Job;

/**
 * The away prices that a restart, midnight or a lost link has taken. Each is unknown, and not absent, until its market
 * quotes the series again or has had time enough to (V9).
 */
public final class LostQuotes {
    private static final long UNKNOWN_FOR = 30 * Times.SECOND;
    private static final int LOOKS = 2;

    private final Market market;
    private final Clock clock;
    private final Turn turn;

    /** By the market's number. */
    private final NavigableMap<Integer, Loss> losses = new TreeMap<>();

    /** One market's. Once its time is up it is a job, since there may be more series than one input can see to. */
    private final class Loss extends Timer implements Job {
        final AwayMarket away;
        final BitSet series = new BitSet();
        long until;

        Loss(AwayMarket away) {
            this.away = away;
        }

        void awaitUntil(long time) {
            market.backlog.remove(this);
            until = time;
            if (!isRunning()) {
                clock.start(this);
            }
        }

        @Override
        public boolean goOn() {
            for (int next = series.nextSetBit(0);
                    next >= 0 && !market.budget.isSpent();
                    next = series.nextSetBit(next)) {
                series.clear(next);
                market.budget.look(LOOKS);
                Series known = market.reference.series.find(next);
                if (known != null) {
                    turn.onAwayQuoteTaken(known);
                }
            }
            return series.isEmpty() && losses.remove(away.number()) != null;
        }

        @Override
        public void describe(SavedJob saved) {
            saved.kind = JobKind.LOST_QUOTES;
            saved.number = away.number();
        }

        @Override
        protected long deadline() {
            return until;
        }

        /** Before every other timer. */
        @Override
        protected long tieBreak() {
            return -away.number();
        }

        @Override
        protected void expire() {
            if (!goOn()) {
                market.backlog.add(this, Budget.EXCHANGE);
            }
        }
    }

    public LostQuotes(Market market, Clock clock, Turn turn) {
        this.market = market;
        this.clock = clock;
        this.turn = turn;
    }

    /** Whether some other market's price in this series is unknown. */
    public boolean isUnknownIn(Book book) {
        return !losses.isEmpty()
                && losses.values().stream()
                        .anyMatch(loss -> loss.series.get(book.series.number())
                                && loss.away.isListed()
                                && !loss.away.equals(book.venue.asAwayMarket()));
    }

    /** A market's quotes are about to be taken. Those that it has yet to send again are waited for afresh. */
    void onLoss(AwayMarket away) {
        Loss loss = losses.get(away.number());
        if (loss != null && away.isListed()) {
            loss.awaitUntil(clock.now() + UNKNOWN_FOR);
        } else if (loss != null) {
            clock.stop(loss);
            market.backlog.remove(loss);
            loss.expire();
        }
    }

    void add(AwayMarket away, Series series) {
        if (away.isListed() && market.reference.follows(RuleChange.LOST_AWAY_PRICE_IS_UNKNOWN)) {
            Loss loss = losses.computeIfAbsent(away.number(), number -> new Loss(away));
            loss.series.set(series.number());
            if (!loss.isRunning()) {
                loss.awaitUntil(clock.now() + UNKNOWN_FOR);
            }
        }
    }

    void onQuote(AwayMarket away, Series series) {
        Loss loss = losses.isEmpty() ? null : losses.get(away.number());
        if (loss != null) {
            loss.series.clear(series.number());
        }
    }

    public void joinTo(Snapshot snapshot) {
        snapshot.whole(out -> losses.values().forEach(loss -> {
            SavedLostQuotes saved = new SavedLostQuotes();
            saved.market = loss.away.number();
            saved.until = loss.isRunning() ? loss.until : Times.NONE;
            if (!snapshot.isSpelledOut()) {
                saved.bits = loss.series.toByteArray();
                out.accept(saved);
                return;
            }
            out.accept(saved);
            loss.series.stream()
                    .filter(series -> market.reference.series.find(series) != null)
                    .forEach(series -> {
                        saved.series = series;
                        out.accept(saved);
                    });
        }));
        snapshot.restores(SavedLostQuotes.class, saved -> {
            Loss loss = losses.computeIfAbsent(saved.market, number -> new Loss(market.reference.markets.get(number)));
            loss.series.or(BitSet.valueOf(saved.bits));
            if (saved.series != Directory.NONE) {
                loss.series.set(market.reference.series.get(saved.series).number());
            }
            if (saved.until != Times.NONE) {
                loss.awaitUntil(saved.until);
            }
        });
        market.backlog.restores(JobKind.LOST_QUOTES, saved -> requireNonNull(losses.get(saved.number)));
    }
}
