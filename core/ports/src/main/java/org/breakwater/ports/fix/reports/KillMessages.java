package org.breakwater.ports.fix.reports;

import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.Port;
import org.breakwater.engine.reference.ReferenceData;
import org.breakwater.ports.fix.codec.FixEncoder;
import org.breakwater.ports.fix.codec.MsgType;
import org.breakwater.ports.fix.codec.Tag;
import org.breakwater.ports.fix.dialect.Codes;
import org.breakwater.ports.fix.stream.Report;

/** The Kill Switch on FIX: the response to a request, and the News that tells of a block or its end. */
final class KillMessages {
    private static final int ACCEPTED = 0;
    private static final int REJECTED = 2;
    private static final int OTHER_RESULT = 99;

    private final FixWriter out;
    private final ReferenceData reference;

    KillMessages(FixWriter out) {
        this.out = out;
        reference = out.context.reference();
    }

    /** The refusal is the reason for one, or empty if the request was carried out. */
    void answer(Kill request, String refusal) {
        Identifier usual = reference.ports.get(request.port).identifier(0);
        String identifier = request.identifier != Directory.NONE
                ? reference.name(NameKind.IDENTIFIER, request.identifier)
                : usual != null ? usual.name() : Report.NO_ID;
        answer(request.port, request.id.isEmpty() ? Report.NO_ID : request.id.toString(), identifier, refusal);
    }

    void answer(int port, String id, String identifier, String refusal) {
        FixEncoder response = out.begin(MsgType.KILL_RESPONSE);
        int status = refusal.isEmpty() ? ACCEPTED : REJECTED;
        if (status == ACCEPTED) {
            response.put(Tag.ENTITLEMENT_REQUEST_ID, id);
        } else {
            response.put(Tag.TEXT, refusal)
                    .put(Tag.ENTITLEMENT_REQUEST_ID, id)
                    .put(Tag.ENTITLEMENT_REQUEST_RESULT, OTHER_RESULT);
        }
        Codes.putEntitlement(identifier, response.put(Tag.ENTITLEMENT_REQUEST_STATUS, status));
        out.send(port, response.put(Tag.ENTITLEMENT_STATUS, status));
    }

    void notify(Port port, Killed killed) {
        String what = killed.orders && killed.quotes ? "orders and quotes" : killed.orders ? "orders" : "quotes";
        String text = killed.ordersStay ? "its new orders are blocked" : "its " + what + " are cancelled and blocked";
        sendNews(port, "KILL SWITCH", killed.identifier, killed.venue, text);
    }

    void notify(Port port, ReentryEnabled reentry) {
        sendNews(port, "RE-ENTRY ENABLED", reentry.identifier, reentry.venue, "it may trade again");
    }

    private void sendNews(Port port, String headline, int identifier, int venue, String text) {
        String name = reference.name(NameKind.IDENTIFIER, identifier);
        out.send(
                port.number(),
                out.begin(MsgType.NEWS)
                        .put(Tag.TARGET_SUB_ID, name)
                        .put(Tag.HEADLINE, headline)
                        .put(Tag.LINES_OF_TEXT, 1)
                        .put(Tag.TEXT, name + " on " + reference.name(NameKind.VENUE, venue) + ": " + text));
    }
}
