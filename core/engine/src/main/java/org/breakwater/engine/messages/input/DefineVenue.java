package org.breakwater.engine.messages.input;

import java.util.List;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.Rulebook;
import org.breakwater.engine.messages.Times;

/** An exchange that this engine hosts. */
public final class DefineVenue extends Definition {
    public Rulebook rulebook = Rulebook.ISE;
    public long flash = Times.NONE;

    /** The Acceptable Trade Range amount for each category; where absent there is no range. */
    public long nonPennyRange = Price.NONE;

    public long pennyRange = Price.NONE;
    public long allPennyRange = Price.NONE;

    /** How long a PIM, Facilitation, Solicitation or Block lasts. */
    public long auction = Times.NONE;

    /** How far beyond the best bid and offer a series may open. */
    public long openingRange = Price.NONE;

    /** Of its schedule, whose times are from midnight there. With none it is always open. */
    public String zone = "";

    public long preOpen = Times.NONE;
    public long open = Times.NONE;
    public long close = Times.NONE;
    public List<String> holidays = List.of();

    /** Each is a date and a time: {@code 2030-11-29T13:00}. */
    public List<String> earlyCloses = List.of();

    public DefineVenue() {
        super(InputType.DEFINE_VENUE, NameKind.VENUE);
    }

    @Override
    void details(Fields fields) {
        rulebook = fields.required().word("rulebook", rulebook, Rulebook.WORDS);
        flash = fields.duration("flash", flash);
        nonPennyRange = fields.price("nonPennyRange", nonPennyRange);
        pennyRange = fields.price("pennyRange", pennyRange);
        allPennyRange = fields.price("allPennyRange", allPennyRange);
        auction = fields.duration("auction", auction);
        openingRange = fields.price("openingRange", openingRange);
        zone = fields.text("zone", zone);
        preOpen = fields.duration("preOpen", preOpen);
        open = fields.duration("open", open);
        close = fields.duration("close", close);
        holidays = fields.texts("holidays", holidays);
        earlyCloses = fields.texts("earlyCloses", earlyCloses);
    }
}
