package org.pbls.sheets.week;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.pbls.io.text.Clock;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.grid.Words;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Row;

/** Days may have any names, so a slip or a list that was not understood would become one more day of the week. */
final class OddDays {
    private OddDays() {}

    /**
     * Checks a week's days, each by its name and the first row that has it. Only in a week of plain English days is an odd one
     * refused: in any other, a pattern such as "Mon/Wed" may be meant as one day.
     */
    static void check(Map<String, Row> days) {
        boolean plain = most(days, day -> Clock.weekday(day).isPresent());
        boolean english = most(days, day -> weekdayOf(day).isPresent());
        days.forEach((day, row) -> {
            BiConsumer<Column, String> say = plain ? row::problem : row::note;
            if (isSeveral(day)) {
                say.accept(
                        Column.DAY,
                        Problems.quote(day)
                                + " counts as one day; write several as in Mon; Wed or Mon-Fri, or give each its own rows");
            } else if (weekdayOf(day).isPresent()) {
                noteIfSecond(day, row, days);
            } else if (english) {
                List<String> known =
                        Arrays.stream(DayOfWeek.values()).map(Clock::shortName).toList();
                say.accept(Column.DAY, row.unknown("day", day, known));
            }
        });
    }

    private static boolean most(Map<String, Row> days, Predicate<String> test) {
        return 2 * days.keySet().stream().filter(test).count() > days.size();
    }

    /** "Mon pm" beside "Mon" may be meant as the same day. "Mon2" is how a second week is written. */
    private static void noteIfSecond(String day, Row row, Map<String, Row> days) {
        if (Clock.weekday(day.replaceFirst("2$", "")).isEmpty()) {
            days.keySet().stream()
                    .filter(other -> !other.equals(day) && weekdayOf(other).equals(weekdayOf(day)))
                    .findFirst()
                    .ifPresent(other -> row.noteOnce(
                            Column.DAY,
                            "second day",
                            Problems.quote(day) + " is taken for another day than " + Problems.quote(other)
                                    + "; if they are one, give them the same name"));
        }
    }

    /** Two letters are not enough here, as "Mon 5th" is no Thursday. */
    private static boolean isSeveral(String day) {
        return day.contains(";")
                || Words.of(day).stream()
                                .filter(word ->
                                        word.length() > 2 && Clock.weekday(word).isPresent())
                                .count()
                        > 1;
    }

    /** Returns the English day that a name starts with, as in Mon2 or "Sat am". */
    private static Optional<DayOfWeek> weekdayOf(String day) {
        return Clock.weekday(day.replaceFirst("(?<=\\p{L})[ \\d].*", ""));
    }
}
