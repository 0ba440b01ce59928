package org.breakwater.ports.fix;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.function.BiConsumer;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import quickfix.FieldMap;
import quickfix.FieldNotFound;
import quickfix.field.MaturityDate;
import quickfix.field.MaturityDay;
import quickfix.field.MaturityMonthYear;
import quickfix.field.PutOrCall;
import quickfix.field.SecurityType;
import quickfix.field.StrikePrice;
import quickfix.field.Symbol;

/** The tags that name an option. */
public final class OptionTags {
    private OptionTags() {}

    public static void write(Osi option, FieldMap message) {
        write(option, message::setString);
    }

    static void write(Osi option, BiConsumer<Integer, String> message) {
        LocalDate expiry = option.expiry();
        message.accept(Symbol.FIELD, option.root());
        message.accept(SecurityType.FIELD, SecurityType.OPTION);
        message.accept(PutOrCall.FIELD, option.call() ? "1" : "0");
        message.accept(StrikePrice.FIELD, Price.format(option.strike()));
        message.accept(
                MaturityDate.FIELD,
                Integer.toString(expiry.getYear() * 10_000 + expiry.getMonthValue() * 100 + expiry.getDayOfMonth()));
    }

    static int series(FieldMap message, Directory directory) throws FieldNotFound, RefusedException {
        String expiry = expiry(message);
        int series = Directory.UNKNOWN;
        try {
            Osi option = new Osi(
                    message.getString(Symbol.FIELD),
                    LocalDate.parse(expiry, DateTimeFormatter.BASIC_ISO_DATE),
                    message.getInt(PutOrCall.FIELD) == PutOrCall.CALL,
                    Price.parse(message.getString(StrikePrice.FIELD)));
            series = option.hasSymbol() ? directory.number(NameKind.SERIES, option.symbol()) : series;
        } catch (DateTimeParseException | IllegalArgumentException e) {
            throw new RefusedException(RejectReason.UNKNOWN_SERIES, "the expiry or the strike is not valid");
        }
        if (series == Directory.UNKNOWN) {
            throw new RefusedException(RejectReason.UNKNOWN_SERIES, "");
        }
        return series;
    }

    private static String expiry(FieldMap message) throws FieldNotFound, RefusedException {
        String month = message.getOptionalString(MaturityMonthYear.FIELD).orElse("");
        String day = message.getOptionalString(MaturityDay.FIELD).orElse("");
        if (!message.isSetField(MaturityDate.FIELD) && !month.isEmpty() && !day.isEmpty()) {
            return month + day;
        }
        String date = message.getString(MaturityDate.FIELD);
        if (!date.startsWith(month) || !date.endsWith(day)) {
            throw new RefusedException(RejectReason.UNKNOWN_SERIES, "tag 541 does not agree with tags 200 and 205");
        }
        return date;
    }
}
