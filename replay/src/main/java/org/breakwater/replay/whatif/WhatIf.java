package org.breakwater.replay.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.breakwater.engine.Engine;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.codec.Encoder;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.LoginRejected;
import org.breakwater.engine.messages.event.QuoteRejected;
import org.breakwater.engine.messages.event.Rejected;
import org.breakwater.engine.messages.input.Definition;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.InputType;
import org.breakwater.engine.messages.input.Login;
import org.breakwater.engine.messages.input.MassCancel;
import org.breakwater.engine.messages.input.NewComplexOrder;
import org.breakwater.engine.messages.input.Response;
import org.breakwater.engine.messages.input.Restart;
import org.breakwater.engine.messages.input.RouteResult;
import org.breakwater.engine.messages.input.Tick;
import org.breakwater.engine.reference.BadDefinitionException;
import org.breakwater.journal.Day;
import org.breakwater.replay.review.Difference;
import org.breakwater.replay.review.Sentences;
import org.breakwater.replay.review.Tally;
import org.breakwater.replay.review.WallClock;
import org.breakwater.replay.text.InputException;
import org.breakwater.sequencer.Replay;
import org.jspecify.annotations.Nullable;

/** Runs a day twice, in step: as it was recorded, and under other settings or rules. */
public final class WhatIf {
    /** These repeat a setting, and differ whether or not anything came of it. */
    private static final Set<String> ECHOES = Set.of("reference", "rangeLimit", "ends", "timeout");

    private static final Set<InputType> RESETTING = EnumSet.of(
            InputType.DEFINE_VENUE,
            InputType.DEFINE_CLASS,
            InputType.DEFINE_PORT,
            InputType.SET_ELECTION,
            InputType.SET_TRADE_RANGE);

    private final Changes changes;
    private final Replay recorded;
    private final Encoder events = new Encoder();
    private final Decoder decoder = new Decoder();
    private final Engine engine;
    private final Tally before;
    private final Tally after;
    private final Refit refit = new Refit();
    private final Map<RejectReason, Long> newlyRefused = new EnumMap<>(RejectReason.class);
    private @Nullable RejectReason refusal;
    private boolean wasRefused;
    private String divergence = "";
    private long ticksAdded;

    private WhatIf(Day day, Replay recorded, Changes changes) {
        this.changes = changes;
        this.recorded = recorded;
        engine = Engine.restore(day.snapshots().read(day.openingSequence()), events);
        before = new Tally(recorded.engine().reference());
        after = new Tally(engine.reference());
        recorded.tell((sequence, time, event) -> {
            before.add(event);
            refit.onRecorded(event);
            wasRefused |= event instanceof Rejected || event instanceof QuoteRejected || event instanceof LoginRejected;
        });
    }

    public static List<String> run(Day day, Changes changes) {
        try (Replay recorded = new Replay(day, day.openingSequence())) {
            WhatIf run = new WhatIf(day, recorded, changes);
            run.applyChanges();
            while (run.step()) {}
            changes.requireKnown(recorded.engine().reference());
            return run.findings();
        }
    }

    private boolean step() {
        long recordedDeadline = recorded.engine().nextDeadline();
        wasRefused = false;
        if (!recorded.next()) {
            return false;
        }
        long now = recorded.engine().now();
        // A deadline that the recorded run had too is left to the recorded tick, which may have come a little late.
        while (engine.nextDeadline() <= now && engine.nextDeadline() < recordedDeadline) {
            addTick();
        }
        Input input = recorded.input();
        events.clear();
        if (fit(input)) {
            engine.apply(now, input);
        }
        digest();
        if (refusal != null && !wasRefused) {
            newlyRefused.merge(refusal, 1L, Long::sum);
        }
        compare("input " + recorded.sequence() + ", when ", input, recorded.events());
        if (RESETTING.contains(input.type())) {
            applyChanges();
        }
        return true;
    }

    private void addTick() {
        Tick tick = new Tick();
        tick.due = Math.max(engine.now(), engine.nextDeadline());
        events.clear();
        engine.apply(tick.due, tick);
        ticksAdded++;
        digest();
        compare("before input " + recorded.sequence() + ", when ", tick, new Encoder());
    }

    private boolean fit(Input input) {
        if (input instanceof Login login && engine.reference().ports.find(login.port) != null) {
            long timeout = changes.timeoutOf(engine.reference().ports.get(login.port));
            login.timeout = timeout == Times.NONE ? login.timeout : timeout;
        } else if (input instanceof Response response) {
            refit.fit(response);
        } else if (input instanceof NewComplexOrder order && !divergence.isEmpty()) {
            Refit.fit(order, recorded.engine().strategies());
        } else if (input instanceof MassCancel cancel && !divergence.isEmpty()) {
            Refit.fit(cancel, recorded.engine().strategies(), engine.strategies());
        } else if (input instanceof Restart restart) {
            restart.rules = changes.rules().orElse(restart.rules);
        }
        return !(input instanceof RouteResult result) || refit.fit(result, !divergence.isEmpty());
    }

    private void digest() {
        refusal = null;
        for (decoder.wrap(events.array(), 0, events.length()); decoder.hasNext(); ) {
            Event event = decoder.nextEvent();
            after.add(event);
            refit.onOwn(event);
            if (event instanceof Rejected rejected) {
                refusal = rejected.reason;
            }
            if (event instanceof QuoteRejected rejected) {
                refusal = rejected.reason;
            }
            if (event instanceof LoginRejected rejected) {
                refusal = rejected.reason;
            }
        }
    }

    private void applyChanges() {
        changes.rules().ifPresent(engine.reference()::useRules);
        for (Definition definition : changes.definitionsFor(engine.reference())) {
            try {
                engine.reference().define(definition);
            } catch (BadDefinitionException e) {
                throw new InputException(definition.name + ": " + e.getMessage());
            }
        }
    }

    private void compare(String where, Input input, Encoder was) {
        if (divergence.isEmpty()
                && !Arrays.equals(was.array(), 0, was.length(), events.array(), 0, events.length())
                && !outcome(was).equals(outcome(events))) {
            divergence = "The first divergence is at " + WallClock.show(engine.now()) + ", " + where
                    + Sentences.cause(input, engine.reference()) + ":"
                    + Difference.column("recorded", sentences(was, input))
                    + Difference.column("what if", sentences(events, input));
        }
    }

    private List<Difference.Told> outcome(Encoder encoded) {
        List<Difference.Told> told = each(encoded, event -> Difference.Told.of(event, engine.reference()));
        told.forEach(event -> event.fields().keySet().removeAll(ECHOES));
        return told;
    }

    private List<String> sentences(Encoder encoded, Input cause) {
        return each(encoded, event -> Sentences.of(event, cause, engine.reference()));
    }

    private <T> List<T> each(Encoder encoded, Function<Event, T> form) {
        List<T> all = new ArrayList<>();
        for (decoder.wrap(encoded.array(), 0, encoded.length()); decoder.hasNext(); ) {
            all.add(form.apply(decoder.nextEvent()));
        }
        return all;
    }

    private List<String> findings() {
        List<String> lines = new ArrayList<>();
        lines.add(
                divergence.isEmpty() ? "Nothing diverges: every input has the outcome that was recorded." : divergence);
        Set<String> members = new TreeSet<>(before.members());
        members.addAll(after.members());
        for (String member : members) {
            List<String> rows = Stream.of(Tally.Count.values())
                    .filter(count -> before.of(member, count) != after.of(member, count))
                    .map(count -> String.format(
                            Locale.ROOT,
                            "  %-42s %,12d %,12d %+,12d",
                            count.heading,
                            before.of(member, count),
                            after.of(member, count),
                            after.of(member, count) - before.of(member, count)))
                    .toList();
            if (!divergence.isEmpty()) {
                lines.add(
                        rows.isEmpty()
                                ? "\n" + member + ": no difference in its totals"
                                : String.format("%n%-44s %12s %12s %12s", member, "recorded", "what if", "change"));
                lines.addAll(rows);
            }
        }
        lines.add(
                "\nMembers' and away markets' reactions are not simulated: they send what they sent on the day, whatever they are told.");
        if (!divergence.isEmpty()) {
            lines.addAll(misfits());
        }
        return lines;
    }

    private List<String> misfits() {
        return List.of(
                "Recorded inputs that no longer fit were treated so:",
                "  Responses went to the same order's auction, and route results to the same order's piece at the same market.",
                "  Route results with no such piece, dropped: " + refit.resultsDropped,
                "  Route results cut to fit the piece's size or price: " + refit.resultsChanged,
                "  Pieces that no recorded result answers, left out at their markets: " + refit.unanswered(),
                "  Ticks added for timers that ran out sooner: " + ticksAdded,
                "  Other inputs were applied as they were. Refused only under these settings: "
                        + (newlyRefused.isEmpty()
                                ? "0"
                                : newlyRefused.entrySet().stream()
                                        .map(each -> each.getValue() + " "
                                                + each.getKey().label())
                                        .collect(Collectors.joining(", "))));
    }
}
