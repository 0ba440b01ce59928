package org.breakwater.ports.fix;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import org.breakwater.engine.messages.Directory;
import org.breakwater.engine.messages.NameKind;
import org.breakwater.engine.messages.Osi;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.RejectReason;
import org.breakwater.engine.reference.Series;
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
    private static final int CENTURY = 20_000_000;
    private static final int DATE_DIGITS = 6;

    private OptionTags() {}

    public static void write(Osi option, FieldMap message) {

        LocalDate expiry = option.expiry();
        message.setString(Symbol.FIELD, option.root());
        message.setString(SecurityType.FIELD, SecurityType.OPTION);
        message.setString(PutOrCall.FIELD, option.call() ? "1" : "0");
        message.setString(StrikePrice.FIELD, Price.format(option.strike()));
        message.setString(
                MaturityDate.FIELD,
                Integer.toString(expiry.getYear() * 10_000 + expiry.getMonthValue() * 100 + expiry.getDayOfMonth()));
    }

    /** The same tags, from the series' own symbol, so that a report allocates nothing. */
    static void write(Series series, Outgoing message) {
        int tail = series.name().length() - Osi.TAIL_LENGTH;
        message.set(Symbol.FIELD, series.name(), 0, tail)
                .set(SecurityType.FIELD, SecurityType.OPTION)
                .set(PutOrCall.FIELD, series.isCall() ? '1' : '0')
                .setPrice(StrikePrice.FIELD, series.strike())
                .set(MaturityDate.FIELD, CENTURY + Integer.parseInt(series.name(), tail, tail + DATE_DIGITS, 10));
    }

    static int series(Incoming message, Directory directory) throws FieldNotFound, RefusedException {
        if (message.textOrEmpty(SecurityType.FIELD).equals(MultilegTags.SECURITY_TYPE)) {
            throw new RefusedException(
                    RejectReason.BAD_INSTRUCTIONS, "167=MLEG goes with legs, in a message of type AB, AC or F");
        }
        String expiry = expiry(message);
        int series = Directory.UNKNOWN;
        try {
            Osi option = new Osi(
                    message.text(Symbol.FIELD),
                    dateOf(expiry),
                    message.integer(PutOrCall.FIELD) == PutOrCall.CALL,
                    Price.parse(message.text(StrikePrice.FIELD)));
            series = option.hasSymbol() ? directory.number(NameKind.SERIES, option.symbol()) : series;
        } catch (DateTimeException | IllegalArgumentException e) {
            throw new RefusedException(RejectReason.UNKNOWN_SERIES, "the expiry or the strike is not valid");
        }
        if (series == Directory.UNKNOWN) {
            throw new RefusedException(RejectReason.UNKNOWN_SERIES, "");
        }
        return series;
    }

    /** The formatter takes as long as the rest of an order does, so it is left for what is not just eight digits. */
    private static LocalDate dateOf(String text) {
        boolean plain = text.length() == 8;
        for (int i = 0; plain && i < 8; i++) {
            plain = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        if (!plain) {
            return LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
        }
        int date = Integer.parseInt(text);
        return LocalDate.of(date / 10_000, date / 100 % 100, date % 100);
    }

    private static String expiry(Incoming message) throws FieldNotFound, RefusedException {
        String month = message.textOrEmpty(MaturityMonthYear.FIELD);
        String day = message.textOrEmpty(MaturityDay.FIELD);
        if (!message.has(MaturityDate.FIELD) && !month.isEmpty() && !day.isEmpty()) {
            return month + day;
        }
        String date = message.text(MaturityDate.FIELD);
        if (!date.startsWith(month) || !date.endsWith(day)) {
            throw new RefusedException(RejectReason.UNKNOWN_SERIES, "tag 541 does not agree with tags 200 and 205");
        }
        return date;
    }
}
