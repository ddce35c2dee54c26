package org.pbls.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.api.format.Booking;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** Turns instances and timetables into rows, the header first. A cell is a {@code String} or an {@code Integer}. */
public final class Tables {
    /** A cell in its row, and again in a workbook's sheet. */
    private static final long CELL_BYTES = 100;

    private final Instance instance;
    private final Labels labels;
    private final Slots slots;
    private final Unavailability unavailability;

    private Tables(Instance instance) {
        this.instance = instance;
        labels = instance.labels();
        slots = Slots.of(instance);
        unavailability = new Unavailability(slots);
    }

    public static Map<Schema, List<List<Object>>> of(Instance instance, Consumer<String> notes) {
        Tables tables = new Tables(instance);
        Losses.of(instance).forEach(notes);
        Allowance memory = Allowance.beside(instance, "the tables");
        Map<Schema, List<List<Object>>> all = new EnumMap<>(Schema.class);
        all.put(
                Schema.ROOMS,
                withHeader(
                        memory,
                        Schema.ROOMS,
                        IntStream.range(0, instance.rooms()).mapToObj(tables::room)));
        all.put(
                Schema.ENROLMENTS,
                withHeader(
                        memory,
                        Schema.ENROLMENTS,
                        IntStream.range(0, instance.students()).boxed().flatMap(tables::enrolments)));
        all.put(
                Schema.EVENTS,
                withHeader(
                        memory,
                        Schema.EVENTS,
                        tables.courses(IntStream.range(0, instance.events())).mapToObj(tables::event)));
        all.put(
                Schema.TEACHERS,
                withHeader(
                        memory,
                        Schema.TEACHERS,
                        IntStream.range(0, instance.teachers().count()).mapToObj(tables::teacher)));
        all.put(
                Schema.WEEK,
                withHeader(
                        memory,
                        Schema.WEEK,
                        IntStream.range(0, instance.slots())
                                .filter(instance::hasSlot)
                                .mapToObj(tables::slot)));
        return all;
    }

    public static List<List<Object>> of(Instance instance, Assignment timetable) {
        Allowance memory = Allowance.beside(instance, "the timetable");
        memory.take(InstanceBytes.ofBookings(instance));
        List<Column> columns = Schema.timetableColumns(instance);
        List<Booking> bookings = Booking.of(instance, timetable);
        return withHeader(
                memory,
                Schema.TIMETABLE,
                columns,
                IntStream.range(0, instance.events()).mapToObj(event -> {
                    Booking b = bookings.get(event);
                    List<Object> row = new ArrayList<>(List.of(
                            b.event(), b.title(), b.day(), b.start(), b.end(), b.room(), b.students(), b.teachers()));
                    if (columns.contains(Column.MEETING)) {
                        row.add(Arrays.binarySearch(instance.labels().meetingsOf(event), event) + 1);
                    }
                    return row;
                }));
    }

    private static List<List<Object>> withHeader(Allowance memory, Schema schema, Stream<List<Object>> rows) {
        return withHeader(memory, schema, schema.columns(), rows);
    }

    private static List<List<Object>> withHeader(
            Allowance memory, Schema schema, List<Column> columns, Stream<List<Object>> rows) {
        List<List<Object>> all = new ArrayList<>();
        all.add(columns.stream().<Object>map(Column::heading).toList());
        rows.forEachOrdered(row -> {
            memory.take(CELL_BYTES * row.size());
            all.add(row);
        });
        if (all.size() > Limits.ROWS) {
            throw new InputException("the table " + schema.title() + " would have " + all.size()
                    + " rows, and the limit is " + Limits.ROWS);
        }
        return all;
    }

    /** Keeps the first meeting of each course. */
    private IntStream courses(IntStream events) {
        return events.filter(event -> labels.meetingsOf(event)[0] == event);
    }

    private List<Object> room(int room) {
        return List.of(
                labels.name(Labels.Kind.ROOM, room),
                instance.capacity(room),
                names(
                        Labels.Kind.FEATURE,
                        IntStream.range(0, instance.features()).filter(feature -> instance.offers(room, feature))),
                unavailability.write(slot -> !instance.roomOpen(room, slot)));
    }

    private Stream<List<Object>> enrolments(int student) {
        return courses(Arrays.stream(instance.eventsOf(student)))
                .mapToObj(event ->
                        List.of(labels.name(Labels.Kind.STUDENT, student), labels.name(Labels.Kind.EVENT, event)));
    }

    private List<Object> event(int event) {
        List<Object> row = new ArrayList<>(List.of(
                labels.name(Labels.Kind.EVENT, event),
                labels.name(Labels.Kind.TITLE, event),
                names(Labels.Kind.TEACHER, Arrays.stream(instance.teachers().of(event))),
                names(
                        Labels.Kind.FEATURE,
                        IntStream.range(0, instance.features()).filter(feature -> instance.requires(event, feature))),
                labels.meetingsOf(event).length,
                unavailability.write(slot -> instance.forbids(event, slot)),
                names(Labels.Kind.EVENT, courses(Arrays.stream(instance.predecessorsOf(event))))));
        row.addAll(PinCells.write(instance, labels.meetingsOf(event), slots));
        return row;
    }

    private List<Object> teacher(int teacher) {
        return List.of(
                labels.name(Labels.Kind.TEACHER, teacher),
                unavailability.write(slot -> !instance.teachers().available(teacher, slot)));
    }

    private List<Object> slot(int slot) {
        return List.of(
                slots.days.get(slots.week.dayOf(slot)),
                Labels.clock(labels.start(slot)),
                Labels.clock(labels.end(slot)));
    }

    private String names(Labels.Kind kind, IntStream numbers) {
        return numbers.mapToObj(number -> labels.name(kind, number)).collect(Collectors.joining("; "));
    }
}
