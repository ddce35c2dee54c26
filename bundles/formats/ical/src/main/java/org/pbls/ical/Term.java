package org.pbls.ical;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbls.api.InputException;
import org.pbls.api.Names;

/**
 * The dates on which the weekly timetable is held.
 *
 * @param first its first day, even if that is a holiday
 * @param dates in order, without holidays
 * @param zone where the timetable's times are local
 */
record Term(LocalDate first, List<LocalDate> dates, ZoneId zone) {
    private static final int LONGEST_DAYS = 400;
    private static final Pattern RANGE =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?: ?(?:\\.\\.|/|to) ?(\\d{4}-\\d\\d-\\d\\d))?");

    static Term of(Map<String, String> options) {
        String term = options.get("term");
        String zone = options.get("zone");
        if (term == null || zone == null) {
            throw new InputException(
                    "a calendar needs the term and the time zone, as in --term 2027-01-11..2027-04-30 --zone Europe/London");
        }
        List<LocalDate> dates = new ArrayList<>(datesOf(term));
        LocalDate first = dates.get(0);
        for (String holiday : options.getOrDefault("skip", "").split(",", -1)) {
            dates.removeAll(holiday.isBlank() ? List.of() : datesOf(holiday));
        }
        try {
            return new Term(first, dates, ZoneId.of(zone));
        } catch (DateTimeException e) {
            throw Names.unknown("time zone", zone, ZoneId.getAvailableZoneIds());
        }
    }

    private static List<LocalDate> datesOf(String text) {
        Matcher range = RANGE.matcher(text.strip());
        if (!range.matches()) {
            throw new InputException("\"" + text + "\" is not a date or a range such as 2027-01-11..2027-04-30");
        }
        try {
            LocalDate first = LocalDate.parse(range.group(1));
            LocalDate last = range.group(2) == null ? first : LocalDate.parse(range.group(2));
            if (last.isBefore(first) || last.isAfter(first.plusDays(LONGEST_DAYS))) {
                throw new InputException(
                        "\"" + text + "\" must end after it starts, and within " + LONGEST_DAYS + " days");
            }
            return first.datesUntil(last.plusDays(1)).toList();
        } catch (DateTimeException e) {
            throw new InputException("\"" + text + "\" has a date that does not exist", e);
        }
    }
}
