package org.breakwater.engine.messages.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Protocol;

/** A member's way in to one venue. */
public final class DefinePort extends Definition {
    public String member = "";
    public Protocol protocol = Protocol.FIX;
    public String venue = "";

    /** The first is the default. */
    public List<String> identifiers = List.of();

    /** On SQF, the classes that the port quotes and watches; all, if empty. */
    public List<String> underlyings = List.of();

    public Election cancelOnDisconnect = Election.UNSET;

    public DefinePort() {
        super(InputType.DEFINE_PORT, NameKind.PORT);
    }

    @Override
    void details(Fields fields) {
        member = fields.required().text("member", member);
        protocol = fields.required().word("protocol", protocol, Protocol.WORDS);
        venue = fields.required().text("venue", venue);
        identifiers = fields.required().texts("identifiers", identifiers);
        underlyings = fields.texts("underlyings", underlyings);
        cancelOnDisconnect = fields.word("cancelOnDisconnect", cancelOnDisconnect, Election.WORDS);
    }

    /** A member has one order ticket on each venue. No other port's name has a slash. */
    @API(status = INTERNAL)
    public static String nameOfTicket(String member, String venue) {
        return member + "/" + venue;
    }
}
