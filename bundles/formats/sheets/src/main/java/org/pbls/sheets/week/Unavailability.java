package org.pbls.sheets.week;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.pbls.io.text.WeekTimes;
import org.pbls.model.Labels;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.grid.Words;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Row;

/** Reads the columns {@code unavailable} and {@code available}: days, times and ranges, as in {@code Fri; Mon 09:00-12:00}. */
public final class Unavailability {
    private static final Set<String> NEVER = Set.of("none", "never", "-");
    private static final Set<String> ALWAYS = Set.of("all", "always", "any");

    private final Optional<WeekTimes> times;

    /** Without a week, whose table could not be read, nothing is checked. */
    public Unavailability(Optional<Slots> slots) {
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

    /** Returns some slots as a cell. */
    public static String write(Slots slots, IntPredicate unavailable) {
        StringJoiner items = new StringJoiner("; ");
        for (int day = 0; day < slots.days.size(); day++) {
            for (int first = 0; first < slots.count(day); ) {
                int after = first;
                while (after < slots.count(day) && unavailable.test(slots.slot(day, after))) {
                    after++;
                }
                if (after - first == slots.count(day)) {
                    items.add(slots.days.get(day));
                } else if (after > first) {
                    items.add(slots.days.get(day) + " "
                            + Labels.clock(slots.span(day, first).start()) + "-"
                            + Labels.clock(slots.span(day, after - 1).end()));
                }
                first = after + 1;
            }
        }
        return items.toString();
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
