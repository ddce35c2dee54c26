package org.pbls.ical;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pbls.api.InputException;
import org.pbls.io.text.Clock;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Puts a timetable's days on dates. It repeats every week, or with days such as Mon2 every second one, holidays or not. */
final class Cycle {
    private static final int WEEK = 7;

    /** By the timetable's day: how many days after the start of a round it is. */
    private final int[] offsets;

    private final int length;

    /** When the first round starts: in the week of the term's first day that has slots. */
    private final LocalDate origin;

    Cycle(Instance instance, LocalDate termStart) {
        List<DayOfWeek> weekdays = new ArrayList<>();
        offsets = new int[instance.week().days()];
        for (int day = 0; day < offsets.length; day++) {
            String name = instance.labels().name(Labels.Kind.DAY, day);
            offsets[day] = name.endsWith("2") ? WEEK : 0;
            weekdays.add(Clock.weekday(name.replaceFirst("2$", ""))
                    .orElseThrow(() -> new InputException(
                            "a calendar needs days with English names, such as Mon or Mon2, and not \"" + name
                                    + "\"")));
        }
        length = Arrays.stream(offsets).max().orElse(0) + WEEK;
        DayOfWeek first = weekdays.get(0).compareTo(DayOfWeek.SATURDAY) >= 0 ? weekdays.get(0) : DayOfWeek.MONDAY;
        for (int day = 0; day < offsets.length; day++) {
            offsets[day] += Math.floorMod(weekdays.get(day).getValue() - first.getValue(), WEEK);
        }
        origin = weekdays.stream()
                .map(weekday -> termStart.with(TemporalAdjusters.nextOrSame(weekday)))
                .min(Comparator.naturalOrder())
                .orElse(termStart)
                .with(TemporalAdjusters.previousOrSame(first));
    }

    boolean falls(int day, LocalDate date) {
        return offsetOf(date) == offsets[day];
    }

    /** Returns the first day of the week or fortnight that a date is in. */
    LocalDate roundOf(LocalDate date) {
        return date.minusDays(offsetOf(date));
    }

    boolean weekly() {
        return length == WEEK;
    }

    private int offsetOf(LocalDate date) {
        return Math.floorMod(ChronoUnit.DAYS.between(origin, date), length);
    }
}
