package org.pbls.sheets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.pbls.io.text.WeekTimes;
import org.pbls.model.Labels;

/** Reads and writes the column {@code unavailable}: days, times and ranges, as in {@code Fri; Mon 09:00-12:00}. */
final class Unavailability {
    private final Slots slots;

    Unavailability(Slots slots) {
        this.slots = slots;
    }

    BitSet read(Row row) {
        String cell = row.raw(Column.UNAVAILABLE);
        return cell.isEmpty() ? new BitSet() : times().read(cell, new InRow(row, slots.days));
    }

    String write(IntPredicate unavailable) {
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

    private WeekTimes times() {
        List<WeekTimes.Slot> all = new ArrayList<>();
        for (int day = 0; day < slots.days.size(); day++) {
            for (int i = 0; i < slots.count(day); i++) {
                Slots.Span span = slots.span(day, i);
                all.add(new WeekTimes.Slot(slots.slot(day, i), day, span.start(), span.end()));
            }
        }
        return new WeekTimes(slots.days, all);
    }

    private record InRow(Row row, List<String> days) implements WeekTimes.Remarks {
        @Override
        public void problem(String item, String why) {
            row.problem(Column.UNAVAILABLE, Problems.quote(item) + " " + why);
        }

        @Override
        public void note(String item, String text) {
            row.note(Column.UNAVAILABLE, Problems.quote(item) + " " + text);
        }

        @Override
        public void unknownDay(String word) {
            row.problem(Column.UNAVAILABLE, row.unknown("day", word, days));
        }
    }
}
