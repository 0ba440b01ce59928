package org.breakwater.console.board;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.breakwater.engine.codec.FieldValues;
import org.breakwater.engine.codec.Row;
import org.breakwater.engine.messages.event.ClearingNotified;
import org.breakwater.engine.messages.event.Event;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.LimitPassed;
import org.breakwater.engine.messages.event.LoggedOff;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.reference.ClearingMember;
import org.breakwater.engine.reference.Listing;
import org.breakwater.engine.reference.Member;
import org.breakwater.engine.reference.ReferenceData;

/** What each member and clearing member has been told (K7, K8). */
public final class Notices {
    private static final int KEPT = 200;

    private final ReferenceData reference;
    private final Map<String, Recent<Map<String, Object>>> byMember = new HashMap<>();
    private final Map<String, Recent<Map<String, Object>>> byClearing = new HashMap<>();

    Notices(ReferenceData reference) {
        this.reference = reference;
    }

    public Stream<Map<String, Object>> of(Member member) {
        return Stream.ofNullable(byMember.get(member.name())).flatMap(Recent::newestFirst);
    }

    public Stream<Map<String, Object>> of(ClearingMember clearing) {
        return Stream.ofNullable(byClearing.get(clearing.name())).flatMap(Recent::newestFirst);
    }

    void onEvent(long time, Event event) {
        if (event instanceof Killed killed) {
            post(byMember, memberOf(killed.identifier), time, event);
        } else if (event instanceof ReentryEnabled reentry) {
            post(byMember, memberOf(reentry.identifier), time, event);
        } else if (event instanceof LoggedOff off && off.reason.isLoss()) {
            post(byMember, reference.ports.get(off.port).member(), time, event);
        } else if (event instanceof LimitPassed passed) {
            post(byMember, reference.members.get(passed.member), time, event);
        } else if (event instanceof ClearingNotified notice) {
            post(byClearing, reference.clearingMembers.get(notice.clearing), time, event);
        }
    }

    private Member memberOf(int identifier) {
        return reference.identifiers.get(identifier).member();
    }

    private void post(Map<String, Recent<Map<String, Object>>> boxes, Listing firm, long time, Event event) {
        boxes.computeIfAbsent(firm.name(), name -> new Recent<>(KEPT))
                .add(new Row()
                        .time("time", time)
                        .with("notice", event.type().label())
                        .withAll(FieldValues.of(event, reference))
                        .map());
    }
}
