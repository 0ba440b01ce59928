package org.breakwater.replay.review;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.breakwater.engine.codec.Decoder;
import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Message;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.Accepted;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.EventType;
import org.breakwater.engine.messages.input.Input;
import org.breakwater.engine.messages.input.PortInput;
import org.breakwater.sequencer.DayReader;

/** Reads the entries of a window that pass some filters. On a live folder, a later call finds what has come since. */
public final class Selection implements AutoCloseable {
    private final Window window;
    private final Filters filters;
    private final DayReader journal;
    private final List<Subject> subjects = new ArrayList<>();
    private final Optional<ClientId> id;
    private final Set<Long> orders = new HashSet<>();
    private final Mentions mentions = new Mentions();
    private final BitSet subjectsSeen = new BitSet();
    private boolean orderSeen;
    private boolean kindSeen;

    public Selection(Window window, Filters filters) {
        this.window = window;
        this.filters = filters;
        id = filters.order().map(ClientId::of);
        id.ifPresent(wanted -> orders.addAll(OrderSearch.numbersOf(
                window.day(), Optional.ofNullable(filters.names().get(NameKind.PORT)), wanted)));
        journal = new DayReader(window.day(), window.day().snapshotBy(window.first() - 1));
        filters.names().forEach((kind, name) -> subjects.add(new Subject(kind, name, journal.start())));
    }

    public boolean next() {
        while (!isOver() && journal.next()) {
            if (passes() && journal.sequence() >= window.first()) {
                return true;
            }
        }
        return false;
    }

    public boolean isOver() {
        return journal.sequence() >= window.last();
    }

    public DayReader entry() {
        return journal;
    }

    /** Whether one of the entry's events passes the filters of name, on its own account. */
    public boolean concerns(Event event) {
        return subjects.stream().allMatch(subject -> subject.isIn(event, mentions.of(event)));
    }

    /**
     * Whether the input itself is of the member, identifier or port that is asked for, and does not just trade with it.
     */
    public boolean isOwnInput() {
        Input input = journal.input();
        return subjects.stream().allMatch(subject -> subject.isSeries() || subject.isIn(input, mentions.of(input)));
    }

    @Override
    public void close() {
        journal.close();
    }

    private boolean passes() {
        if (filters.equals(Filters.NONE)) {
            return true;
        }
        if (id.isPresent() && hasOnlyQuotes()) {
            return false;
        }
        subjectsSeen.clear();
        orderSeen = id.isEmpty();
        kindSeen = filters.kinds().isEmpty();
        look(journal.input());
        journal.forEachEvent(this::look);
        return orderSeen && kindSeen && subjectsSeen.cardinality() == subjects.size();
    }

    /** Most of a day is such entries, and none of them can be about an order. */
    private boolean hasOnlyQuotes() {
        Decoder events = journal.eventFrames();
        boolean any = events.hasNext();
        while (events.hasNext() && any) {
            any = events.begin() == EventType.QUOTED.code();
        }
        return any;
    }

    private void look(Message message) {
        mentions.of(message);
        for (int i = 0; i < subjects.size(); i++) {
            if (subjects.get(i).isIn(message, mentions)) {
                subjectsSeen.set(i);
            }
        }
        kindSeen |= filters.kinds().contains(message.type().label());
        if (id.isPresent()) {
            boolean named = message instanceof PortInput && mentions.has(id.get());
            // An order that arrives while a live folder is being followed was not there to be searched for.
            if (message instanceof Accepted accepted && accepted.id.is(id.get()) && concerns(accepted)) {
                orders.add(accepted.order);
            }
            orderSeen |= named || mentions.orders().stream().anyMatch(orders::contains);
        }
    }
}
