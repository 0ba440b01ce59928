package org.breakwater.config;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.stream.Stream;
import org.breakwater.config.text.Yaml;
import org.breakwater.engine.messages.Times;
import org.breakwater.engine.messages.input.DefineVenue;

/** Reads a venue's {@code schedule}. */
final class ScheduleReader {
    private ScheduleReader() {}

    static void read(Yaml yaml, DefineVenue venue) {
        yaml.only("zone", "preOpen", "open", "close", "holidays", "earlyCloses");
        venue.zone =
                yaml.find("zone").map(zone -> zone.as(ScheduleReader::zone)).orElse(Times.ZONE.getId());
        venue.open = yaml.get("open").as(ScheduleReader::time).toNanoOfDay();
        venue.preOpen = yaml.find("preOpen")
                .map(time -> time.as(ScheduleReader::time).toNanoOfDay())
                .orElse(venue.open);
        venue.close = yaml.get("close").as(ScheduleReader::time).toNanoOfDay();
        Dates dates = new Dates(Stream.concat(
                        yaml.listAt("holidays").stream().map(Yaml::text), yaml.mapAt("earlyCloses").keySet().stream())
                .toList());
        venue.holidays = yaml.listAt("holidays").stream()
                .map(day -> day.as(dates::parse).toString())
                .toList();
        venue.earlyCloses = yaml.mapAt("earlyCloses").entrySet().stream()
                .map(early -> early.getValue()
                        .as(time ->
                                dates.parse(early.getKey()).atTime(time(time)).toString()))
                .toList();
    }

    private static String zone(String name) {
        if (!ZoneId.getAvailableZoneIds().contains(name)) {
            throw new IllegalArgumentException("'" + name + "' is not a time zone, such as America/New_York");
        }
        return name;
    }

    private static LocalTime time(String text) {
        try {
            return LocalTime.parse(text.matches("\\d:.*") ? "0" + text : text);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("'" + text + "' is not a time of day, such as 09:30", e);
        }
    }
}
