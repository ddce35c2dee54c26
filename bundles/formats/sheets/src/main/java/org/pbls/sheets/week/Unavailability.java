package org.pbls.sheets.week;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.io.text.WeekTimes;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.grid.Words;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Hints;
import org.pbls.sheets.header.Row;

/** Reads the columns {@code unavailable} and {@code available}: days, times and ranges, as in {@code Fri; Mon 09:00-12:00}. */
public final class Unavailability {
    private static final Set<String> NEVER = Set.of("none", "never", "-");
    private static final Set<String> ALWAYS = Set.of("all", "always", "any");

    private static final Pattern PERIODS =
            Pattern.compile("(?i)(?:p|period|slot)? ?(\\d{1,2})(?:\\.0)?(?: ?[-–] ?p?(\\d{1,2})(?:\\.0)?)?");

    private final Optional<Slots> slots;
    private final Optional<WeekTimes> times;

    /** Without a week, whose table could not be read, nothing is checked. */
    public Unavailability(Optional<Slots> slots) {
        this.slots = slots;
        times = slots.map(Unavailability::timesOf);
    }

    public BitSet read(Row row) {
        return read(List.of(row));
    }

    /** Returns the slots that some rows about one thing rule out. An empty cell rules out none. */
    public BitSet read(List<Row> rows) {
        BitSet closed = new BitSet(0);
        times.ifPresent(week -> {
            if (rows.stream().anyMatch(row -> !row.raw(Column.AVAILABLE).isEmpty())) {
                week.slots().forEach(slot -> closed.set(slot.number()));
                rows.forEach(row -> closed.andNot(slotsIn(row, Column.AVAILABLE, week)));
            }
            rows.forEach(row -> closed.or(slotsIn(row, Column.UNAVAILABLE, week)));
        });
        return closed;
    }

    /**
     * Returns the slots that some rows about one thing rule out, where each has a day and perhaps a time.
     *
     * @param onlyThen whether the table lists the times that are free, unless a row says otherwise
     */
    public BitSet readDays(List<Row> rows, boolean onlyThen) {
        BitSet closed = new BitSet(0);
        times.ifPresent(week -> {
            Map<Boolean, List<Row>> free =
                    rows.stream().collect(Collectors.partitioningBy(row -> isFree(row, onlyThen)));
            BitSet open = new BitSet(0);
            free.getOrDefault(true, List.of()).forEach(row -> open.or(timeIn(row, week)));
            if (onlyThen && !free.getOrDefault(true, List.of()).isEmpty()) {
                week.slots().forEach(slot -> closed.set(slot.number(), !open.get(slot.number())));
            }
            free.getOrDefault(false, List.of()).forEach(row -> closed.or(timeIn(row, week)));
        });
        return closed;
    }

    /** An empty cell is a no, as beside ticks. Where that turns a row against its table's name, it may be an oversight. */
    private static boolean isFree(Row row, boolean byName) {
        List<Column> flags = Stream.of(Column.AVAILABLE, Column.UNAVAILABLE)
                .filter(row.header()::has)
                .toList();
        if (flags.isEmpty()) {
            return byName;
        }
        boolean free = flags.stream().allMatch(column -> row.flag(column) == (column == Column.AVAILABLE));
        if (free != byName && flags.stream().allMatch(column -> row.text(column).isEmpty())) {
            row.noteOnce(
                    flags.get(0),
                    "empty flag",
                    "it is empty, so this time is taken to be " + (free ? "free" : "ruled out"));
        }
        return free;
    }

    private BitSet timeIn(Row row, WeekTimes week) {
        BitSet days = row.required(Column.DAY).isPresent() ? slotsIn(row, Column.DAY, week) : new BitSet(0);
        Column column = row.text(Column.START).isEmpty() ? Column.PERIOD : Column.START;
        String end = row.text(Column.END);
        if (row.text(column).isEmpty() && !end.isEmpty()) {
            row.problem(Column.END, "it needs a start");
        }
        if (row.text(column).isEmpty() || ALWAYS.contains(row.text(column).toLowerCase(Locale.ROOT))) {
            return days;
        }
        BitSet hours = new BitSet(0);
        for (String item : row.list(column, Set.of())) {
            String text = end.isEmpty() ? item : item + "-" + end;
            Matcher periods = PERIODS.matcher(text);
            if (!periods.matches()) {
                hours.or(week.read("daily " + text, new InRow(row, column, week.days())));
            } else if (column == Column.START) {
                row.problem(
                        column,
                        Problems.quote(text) + " could be by the clock or count periods; write it as in 09:00, or give "
                                + Hints.option("column", row.heading(column) + "=period"));
            } else {
                int first = Integer.parseInt(periods.group(1));
                hours.or(counted(
                        row, days, first, periods.group(2) == null ? first : Integer.parseInt(periods.group(2))));
            }
        }
        days.and(hours);
        return days;
    }

    /** Returns some periods of each of some days. Breaks have no number. */
    private BitSet counted(Row row, BitSet days, int first, int last) {
        Slots week = slots.orElseThrow();
        BitSet found = new BitSet(0);
        int most = 0;
        for (int day = 0; day < week.days.size(); day++) {
            if (week.numbersOf(day).anyMatch(days::get)) {
                most = Math.max(most, week.count(day));
                for (int period = Math.max(1, first); period <= Math.min(last, week.count(day)); period++) {
                    found.set(week.slot(day, period - 1));
                }
            }
        }
        if (most > 0 && (first < 1 || last < first || last > most)) {
            row.problem(
                    Column.PERIOD,
                    Problems.quote(row.text(Column.PERIOD)) + " is not among the day's periods, which count from 1 to "
                            + most);
        }
        return found;
    }

    private static BitSet slotsIn(Row row, Column column, WeekTimes week) {
        String cell = row.raw(column);
        String word = cell.toLowerCase(Locale.ROOT);
        return cell.isEmpty() || NEVER.contains(word)
                ? new BitSet(0)
                : week.read(ALWAYS.contains(word) ? "daily" : cell, new InRow(row, column, week.days()));
    }

    private static WeekTimes timesOf(Slots slots) {
        List<WeekTimes.Slot> all = new ArrayList<>();
        for (int day = 0; day < slots.days.size(); day++) {
            for (int i = 0; i < slots.count(day); i++) {
                Slots.Span span = slots.span(day, i);
                all.add(new WeekTimes.Slot(slots.slot(day, i), day, span.start(), span.end()));
            }
        }
        return new WeekTimes(slots.days, all);
    }

    private record InRow(Row row, Column column, List<String> days) implements WeekTimes.Remarks {
        @Override
        public void problem(String item, String why) {
            row.problem(column, Problems.quote(item) + " " + why);
        }

        @Override
        public void note(String item, String text) {
            row.note(column, Problems.quote(item) + " " + text);
        }

        @Override
        public void unknownDay(String word) {
            row.problem(
                    column,
                    row.unknown("day", word, days)
                            + (Words.of(word).equals(List.of("not"))
                                    ? "; list just the times, as in Tue; Wed 09:00-12:00"
                                    : ""));
        }
    }
}
