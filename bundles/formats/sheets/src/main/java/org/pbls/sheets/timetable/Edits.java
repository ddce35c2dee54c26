package org.pbls.sheets.timetable;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.pbls.io.text.Clock;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Row;

/** Notes the cells of a timetable that someone may have changed in the belief that they count. */
final class Edits {
    private Edits() {}

    static void note(Instance instance, int event, int slot, Row row) {
        Labels labels = instance.labels();
        noteNames(
                row,
                Column.TEACHERS,
                namesOf(labels, Labels.Kind.TEACHER, instance.teachers().of(event)));
        noteNames(
                row,
                Column.GROUPS,
                namesOf(labels, Labels.Kind.GROUP, instance.groups().of(event)));
        int last = slot + instance.length(event) - 1;
        if (!row.text(Column.END).isEmpty() && last < instance.slots() && instance.hasSlot(last)) {
            int end = Clock.time(row.text(Column.END)).orElse(-1);
            if (end % Clock.DAY_MINUTES != labels.end(last) % Clock.DAY_MINUTES) {
                noteDifference(row, Column.END, Labels.clock(labels.end(last)));
            }
        }
    }

    private static List<String> namesOf(Labels labels, Labels.Kind kind, int[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> labels.name(kind, number))
                .toList();
    }

    private static void noteNames(Row row, Column column, List<String> own) {
        String text = row.text(column);
        String written = String.join("; ", own);
        if (!text.isEmpty() && !text.equals(written)) {
            Set<String> names = Set.copyOf(own);
            if (!Set.copyOf(row.list(column, names)).equals(names)) {
                noteDifference(row, column, written);
            }
        }
    }

    private static void noteDifference(Row row, Column column, String own) {
        row.noteOnce(
                column,
                "edited " + column,
                Problems.quote(row.text(column)) + " is not read, so clashes are checked with the instance's, which is "
                        + (own.isEmpty() ? "none" : Problems.quote(own)) + "; change it there");
    }
}
