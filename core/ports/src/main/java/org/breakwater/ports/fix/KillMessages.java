package org.breakwater.ports.fix;

import java.util.List;
import java.util.Optional;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.messages.event.Killed;
import org.breakwater.engine.messages.event.ReentryEnabled;
import org.breakwater.engine.messages.input.Kill;
import org.breakwater.engine.reference.Identifier;
import org.breakwater.engine.reference.ReferenceData;
import quickfix.FieldNotFound;
import quickfix.Group;
import quickfix.Message;
import quickfix.field.Headline;
import quickfix.field.LinesOfText;
import quickfix.field.MsgType;
import quickfix.field.Text;

/** The Kill Switch on FIX: the request, its response, and the News that tells of a block or its end. */
final class KillMessages {
    static final String REQUEST = "UDA";
    static final int REQUEST_ID = 1770;
    static final int PARTY_ID = 1691;

    private static final String RESPONSE = "UDB";
    private static final int ENTITLEMENTS = 1772;
    private static final int ACTION = 1324;
    private static final int PARTIES = 1671;
    private static final int PARTY_ROLE = 1693;
    private static final int ENTITLEMENT_STATUS = 1883;
    private static final int REQUEST_RESULT = 1881;
    private static final int REQUEST_STATUS = 1882;
    private static final int FIRM_ROLE = 59;
    private static final int ACCEPTED = 0;
    private static final int REJECTED = 2;
    private static final int OTHER_RESULT = 99;

    private KillMessages() {}

    static Message request(String id, String identifier) {
        Message request = Dialect.newMessage(REQUEST);
        request.setString(REQUEST_ID, id);
        request.addGroup(entitlement(identifier));
        return request;
    }

    /** The one identifier that a request names. */
    static int target(Message request, Directory directory) throws FieldNotFound, RefusedException {
        List<Group> parties = partiesOf(request);
        if (request.getGroupCount(ENTITLEMENTS) != 1
                || parties.size() != 1
                || parties.get(0).getInt(PARTY_ROLE) != FIRM_ROLE) {
            throw new RefusedException(
                    RejectReason.UNSUPPORTED, "a request names one firm (role 59), and cannot be narrowed to a port");
        }
        int identifier = directory.number(NameKind.IDENTIFIER, parties.get(0).getString(PARTY_ID));
        if (identifier == Directory.UNKNOWN) {
            throw new RefusedException(RejectReason.NOT_PERMITTED, "");
        }
        return identifier;
    }

    static Optional<String> targetName(Message request) {
        return partiesOf(request).stream().findFirst().flatMap(party -> party.getOptionalString(PARTY_ID));
    }

    static Outgoing accepted(Outgoing out, Kill request, ReferenceData reference) {
        return response(out, idOf(request), nameIn(request, reference), ACCEPTED);
    }

    static Outgoing rejected(Outgoing out, Kill request, ReferenceData reference) {
        return rejected(out, idOf(request), nameIn(request, reference));
    }

    static Outgoing rejected(Outgoing out, String id, String identifier) {
        return response(out, id, identifier, REJECTED).set(REQUEST_RESULT, OTHER_RESULT);
    }

    static Outgoing notice(Outgoing out, Killed killed, Directory names) {
        String what = killed.orders && killed.quotes ? "orders and quotes" : killed.orders ? "orders" : "quotes";
        return news(
                out,
                "KILL SWITCH",
                killed.identifier,
                killed.venue,
                killed.ordersStay ? "its new orders are blocked" : "its " + what + " are cancelled and blocked",
                names);
    }

    static Outgoing notice(Outgoing out, ReentryEnabled reentry, Directory names) {
        return news(out, "RE-ENTRY ENABLED", reentry.identifier, reentry.venue, "it may trade again", names);
    }

    private static Outgoing news(
            Outgoing out, String headline, int identifier, int venue, String what, Directory names) {
        String name = names.name(NameKind.IDENTIFIER, identifier);
        return out.begin(MsgType.NEWS)
                .to(name)
                .set(Headline.FIELD, headline)
                .addToGroup(LinesOfText.FIELD, "1")
                .addToGroup(Text.FIELD, name + " on " + names.name(NameKind.VENUE, venue) + ": " + what);
    }

    private static Outgoing response(Outgoing out, String id, String identifier, int status) {
        return out.begin(RESPONSE)
                .set(REQUEST_ID, id)
                .set(REQUEST_STATUS, status)
                .addToGroup(ENTITLEMENTS, "1")
                .addToGroup(ACTION, "D")
                .addToGroup(PARTIES, "1")
                .addToGroup(PARTY_ID, identifier)
                .addToGroup(PARTY_ROLE, Integer.toString(FIRM_ROLE))
                .addToGroup(ENTITLEMENT_STATUS, Integer.toString(status));
    }

    private static Group entitlement(String identifier) {
        Group party = new Group(PARTIES, PARTY_ID, new int[] {PARTY_ID, PARTY_ROLE});
        party.setString(PARTY_ID, identifier);
        party.setInt(PARTY_ROLE, FIRM_ROLE);
        Group entitlement = new Group(ENTITLEMENTS, ACTION, new int[] {ACTION, PARTIES});
        entitlement.setChar(ACTION, 'D');
        entitlement.addGroup(party);
        return entitlement;
    }

    private static List<Group> partiesOf(Message request) {
        return request.hasGroup(ENTITLEMENTS)
                ? request.getGroups(ENTITLEMENTS).stream()
                        .flatMap(entitlement -> entitlement.getGroups(PARTIES).stream())
                        .toList()
                : List.of();
    }

    private static String idOf(Kill request) {
        return request.id.isEmpty() ? ExecutionReports.NO_ID : request.id.toString();
    }

    private static String nameIn(Kill request, ReferenceData reference) {
        Identifier usual = reference.ports.get(request.port).identifier(0);
        return request.identifier != Directory.NONE
                ? reference.name(NameKind.IDENTIFIER, request.identifier)
                : usual != null ? usual.name() : ExecutionReports.NO_ID;
    }
}
