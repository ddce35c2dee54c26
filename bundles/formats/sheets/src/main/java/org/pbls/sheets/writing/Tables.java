package org.pbls.sheets.writing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.api.format.Booking;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.io.rules.Likeness;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Schema;

/** Turns instances and timetables into rows, the header first. A cell is a {@code String} or an {@code Integer}. */
public final class Tables {
    private Tables() {}

    public static Map<Schema, List<List<Object>>> of(Instance instance, Consumer<String> notes) {
        return new InstanceTables(instance, notes).all();
    }

    public static List<List<Object>> of(Instance instance, Assignment timetable) {
        Allowance memory = Allowance.beside(instance, "the timetable");
        memory.take(InstanceBytes.ofBookings(instance));
        List<Booking> bookings = Booking.of(instance, timetable);
        Labels labels = instance.labels();
        TableDraft<Integer> table = new TableDraft<Integer>(Schema.TIMETABLE)
                .column(Column.EVENT, event -> bookings.get(event).event())
                .column(Column.TITLE, event -> bookings.get(event).title())
                .column(Column.DAY, event -> bookings.get(event).day())
                .column(Column.START, event -> bookings.get(event).start())
                .column(Column.END, event -> bookings.get(event).end())
                .column(Column.ROOM, event -> bookings.get(event).room())
                .column(Column.STUDENTS, event -> bookings.get(event).students())
                .column(Column.TEACHERS, event -> bookings.get(event).teachers())
                .ifUsed(
                        Column.GROUPS,
                        event -> names(
                                labels,
                                Labels.Kind.GROUP,
                                Arrays.stream(instance.groups().of(event))));
        // The number tells meetings apart where their places and pins do not.
        if (new Likeness(instance).anyDifferBeyondPins()) {
            table.column(Column.MEETING, event -> Arrays.binarySearch(labels.meetingsOf(event), event) + 1);
        }
        return table.rows(IntStream.range(0, instance.events()).boxed(), memory);
    }

    static String names(Labels labels, Labels.Kind kind, IntStream numbers) {
        return numbers.mapToObj(number -> labels.name(kind, number)).collect(Collectors.joining("; "));
    }
}
