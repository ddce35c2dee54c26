package org.pbls.sheets.week;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.pbls.io.text.Clock;
import org.pbls.model.Labels;
import org.pbls.model.Week;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.grid.Words;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.header.Schema;

/** Reads the table {@code week}. */
public final class WeekTable {
    private record Entry(Row row, Slots.Span span) {}

    /** A pause of this many minutes is a break, unless all pauses are as long. */
    private static final int SHORTEST_BREAK = 30;

    /** With one of these, a cell may speak of a break and yet be a slot. */
    private static final Set<String> BESIDE =
            Words.keys("before, after, pre, post, no, not, non, without, until, then, or, if");

    private WeekTable() {}

    /**
     * Returns nothing if there is no usable week in it.
     *
     * @param findBreaks whether long pauses are breaks, where no column says which are
     */
    public static Optional<Slots> read(List<Row> rows, String source, Problems problems, boolean findBreaks) {
        Map<String, List<Entry>> byDay = new LinkedHashMap<>();
        // Mo and Fr may as well be German.
        boolean english = 2
                        * rows.stream()
                                .filter(row -> Clock.weekday(daysIn(row).get(0)).isPresent())
                                .count()
                > rows.size();
        for (Row row : rows) {
            Optional<String> day = row.required(Column.DAY);
            OptionalInt start = time(row, Column.START);
            OptionalInt end = time(row, Column.END);
            if (day.isPresent() && start.isPresent() && end.isPresent()) {
                int until = end.getAsInt() == 0 ? Clock.DAY_MINUTES : end.getAsInt();
                if (until <= start.getAsInt()) {
                    row.problem(
                            Column.END,
                            Labels.clock(until) + " is not after the start; afternoons are written as 14:00 or 2pm");
                } else {
                    Entry entry = new Entry(row, new Slots.Span(start.getAsInt(), until, isBreak(row)));
                    daysIn(row)
                            .forEach(typed -> byDay.computeIfAbsent(
                                            nameOf(typed, english, byDay.keySet()), name -> new ArrayList<>())
                                    .add(entry));
                }
            }
        }
        byDay.values().forEach(WeekTable::refuseNight);
        List<String> days = byDay.isEmpty() ? List.of() : inOrder(List.copyOf(byDay.keySet()));
        List<List<Slots.Span>> spans = days.stream()
                .map(day -> spansOf(byDay.getOrDefault(day, List.of())))
                .toList();
        if (findBreaks
                && !rows.isEmpty()
                && !(rows.get(0).header().has(Column.BREAK)
                        && Schema.keyOf(rows.get(0).header().nameOf(Column.BREAK))
                                .equals("break"))) {
            spans = withBreaks(spans);
        }
        int longest = spans.stream().mapToInt(List::size).max().orElse(0);
        if (spans.stream().flatMap(List::stream).allMatch(Slots.Span::isBreak)
                || byDay.size() > Week.MAX_DAYS
                || longest > Week.MAX_PERIODS
                || byDay.size() * longest > Week.MAX_SLOTS) {
            problems.add(
                    source,
                    0,
                    "",
                    "a week needs 1 to " + Week.MAX_DAYS + " days of up to " + Week.MAX_PERIODS
                            + " slots and breaks, and at most "
                            + Week.MAX_SLOTS + " if each day were as long as the longest, but this has " + byDay.size()
                            + " days of up to " + longest);
            return Optional.empty();
        }
        Map<String, Row> firstRows = new LinkedHashMap<>();
        byDay.forEach((day, entries) -> firstRows.put(day, entries.get(0).row()));
        OddDays.check(firstRows);
        return Optional.of(new Slots(days, spans));
    }

    /** A row may be for a list or a range of English days, as in Mon-Fri. */
    private static List<String> daysIn(Row row) {
        List<Optional<List<DayOfWeek>>> items =
                row.list(Column.DAY, Set.of()).stream().map(Clock::weekdays).toList();
        List<String> days = items.stream()
                .flatMap(Optional::stream)
                .flatMap(List::stream)
                .map(Clock::shortName)
                .toList();
        return days.size() > 1 && items.stream().allMatch(Optional::isPresent) ? days : List.of(row.text(Column.DAY));
    }

    private static boolean isBreak(Row row) {
        boolean yes = false;
        boolean no = false;
        for (int position : row.header().positionsOf(Column.BREAK)) {
            String cell = Cells.oneLine(row.line().cell(position));
            if (Words.mentionsBreak(cell)) {
                yes = true;
                no |= Words.of(cell).stream().anyMatch(BESIDE::contains);
            } else if (!cell.isEmpty()
                    && Schema.keyOf(row.header().nameAt(position)).matches("(is)?(break|lunch)")) {
                Optional<Boolean> flag = Words.flag(cell);
                if (flag.isEmpty()) {
                    row.problem(Column.BREAK, Problems.quote(cell) + " is neither yes nor no");
                }
                yes |= flag.orElse(false);
                no |= !flag.orElse(true);
            }
        }
        if (yes && no) {
            row.problem(
                    Column.BREAK,
                    Problems.quote(row.text(Column.BREAK))
                            + " could be a break or a slot; reword it, or pass over the column with --ignore");
        }
        return yes;
    }

    /** On a clock of twelve hours, 01:00 follows 11:30. */
    private static void refuseNight(List<Entry> day) {
        int hour = 60;
        if (day.stream().allMatch(entry -> entry.span.start() < 13 * hour)
                && day.stream().anyMatch(entry -> entry.span.start() >= 10 * hour)) {
            day.stream()
                    .filter(entry -> entry.span.start() >= hour && entry.span.start() < 6 * hour)
                    .filter(entry -> !entry.row.text(Column.START).matches("(?i).*m\\.?"))
                    .forEach(entry -> entry.row.problem(
                            Column.START,
                            Problems.quote(entry.row.text(Column.START))
                                    + " could be at night or in the afternoon; write it as in 14:00 or 2pm, or 2am"));
        }
    }

    private static List<List<Slots.Span>> withBreaks(List<List<Slots.Span>> days) {
        int shortest = days.stream()
                .flatMapToInt(day -> IntStream.range(1, day.size())
                        .map(i -> day.get(i).start() - day.get(i - 1).end()))
                .min()
                .orElse(0);
        return days.stream()
                .map(day -> withBreaks(day, Math.max(SHORTEST_BREAK, shortest + 1)))
                .toList();
    }

    private static List<Slots.Span> withBreaks(List<Slots.Span> day, int leastMinutes) {
        List<Slots.Span> all = new ArrayList<>();
        for (Slots.Span span : day) {
            int pauseStart =
                    all.isEmpty() ? span.start() : all.get(all.size() - 1).end();
            if (span.start() - pauseStart >= leastMinutes) {
                all.add(new Slots.Span(pauseStart, /* end= */ span.start(), true));
            }
            all.add(span);
        }
        return all;
    }

    private static OptionalInt time(Row row, Column column) {
        Optional<String> text = row.required(column);
        OptionalInt time = text.map(Clock::time).orElse(OptionalInt.empty());
        if (text.isPresent() && time.isEmpty()) {
            row.problem(column, Problems.quote(text.get()) + " is not a time such as 09:00 or 2pm");
        } else if (text.filter(Clock::mayBeAfternoon).isPresent()) {
            row.problem(
                    column,
                    Problems.quote(text.get())
                            + " could be at night or in the afternoon; write it as in 14:00 or 2pm, or 02:00");
            return OptionalInt.empty();
        }
        return time;
    }

    private static String nameOf(String typed, boolean english, Set<String> earlier) {
        return Clock.weekday(typed)
                .filter(day -> english)
                .map(Clock::shortName)
                .or(() -> earlier.stream()
                        .limit(Week.MAX_DAYS)
                        .filter(typed::equalsIgnoreCase)
                        .findFirst())
                .orElse(typed);
    }

    /** A week may start on any day. Weekdays that are in no such order, as after sorting by name, start from Monday. */
    private static List<String> inOrder(List<String> days) {
        List<DayOfWeek> weekdays =
                days.stream().flatMap(day -> Clock.weekday(day).stream()).toList();
        if (weekdays.size() < days.size()) {
            return days;
        }
        long stepsBack = IntStream.range(0, days.size())
                .filter(i -> weekdays.get(i).compareTo(weekdays.get((i + 1) % days.size())) > 0)
                .count();
        boolean startsAtWeekend = weekdays.get(0).compareTo(DayOfWeek.SATURDAY) >= 0;
        return stepsBack <= 1 && startsAtWeekend
                ? days
                : weekdays.stream().sorted().map(Clock::shortName).toList();
    }

    private static List<Slots.Span> spansOf(List<Entry> entries) {
        List<Entry> sorted = entries.stream()
                .sorted(Comparator.comparingInt(entry -> entry.span().start()))
                .toList();
        for (int i = 1; i < sorted.size(); i++) {
            if (sorted.get(i).span().start() < sorted.get(i - 1).span().end()) {
                sorted.get(i)
                        .row()
                        .problem(
                                Column.START,
                                "this slot overlaps that of row "
                                        + sorted.get(i - 1).row().number()
                                        + "; list only the shortest slots, and give longer classes a duration in events");
            }
        }
        return sorted.stream().map(Entry::span).toList();
    }
}
