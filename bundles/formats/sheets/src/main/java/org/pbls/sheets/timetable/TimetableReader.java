package org.pbls.sheets.timetable;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.api.format.Booking;
import org.pbls.io.memory.Allowance;
import org.pbls.io.rules.Likeness;
import org.pbls.io.text.Clock;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Pin;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Grid;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Header;
import org.pbls.sheets.header.Hints;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.header.UnreadColumns;
import org.pbls.sheets.names.Roster;
import org.pbls.sheets.week.Slots;

/**
 * Reads a timetable from its table. The rows may be in any order. Only event, day, start and room count, and where meetings differ
 * their number, or else the end. Teachers, groups and ends that are not the instance's get a note.
 */
public final class TimetableReader {
    private record Place(int slot, int room, int end, Row row) {}

    private static final long BOOKING_BYTES = 160;

    private final Instance instance;
    private final Slots slots;
    private final boolean earlier;
    private final Roster rooms;

    /** Whether the meetings of some event differ, so that their numbers count. */
    private final boolean differ;

    private final Map<String, int[]> meetings = new LinkedHashMap<>();

    /** The places of the events whose rows give their meeting's number. */
    private final Map<Integer, Place> numbered = new HashMap<>();

    private TimetableReader(Instance instance, boolean earlier, Allowance memory) {
        rooms = new Roster(memory);
        this.instance = instance;
        this.earlier = earlier;
        differ = new Likeness(instance).anyDifferBeyondPins();
        slots = Slots.of(instance);
        Labels labels = instance.labels();
        IntStream.range(0, instance.rooms()).forEach(room -> rooms.add(labels.name(Labels.Kind.ROOM, room)));
        IntStream.range(0, instance.events())
                .forEach(event -> meetings.put(labels.name(Labels.Kind.EVENT, event), labels.meetingsOf(event)));
    }

    /** In an earlier timetable, what the instance no longer has is noted and left out. Otherwise it is a problem. */
    public static Assignment read(
            Instance instance, Grid grid, boolean earlier, Allowance memory, Consumer<String> notes) {
        Problems problems = new Problems(notes);
        Optional<List<Row>> rows = rowsOf(grid, problems);
        TimetableReader reader = new TimetableReader(instance, earlier, memory);
        Map<String, List<Place>> places = reader.placesIn(rows.orElse(List.of()));
        if (earlier
                && places.isEmpty()
                && rows.filter(found -> !found.isEmpty()).isPresent()) {
            problems.add(grid.source(), 0, "", "none of its events is in the instance; is it for another one?");
        }
        problems.raise();
        if (reader.differ && places.values().stream().mapToInt(List::size).sum() > reader.numbered.size()) {
            problems.note(
                    grid.source()
                            + ": some meetings of one event differ, and rows with no number in a column \"meeting\" go to them by pin, length and order");
        }
        List<String> absent = reader.meetings.entrySet().stream()
                .filter(course ->
                        places.getOrDefault(course.getKey(), List.of()).size() < course.getValue().length)
                .map(Map.Entry::getKey)
                .toList();
        if (!absent.isEmpty()) {
            problems.note(grid.source() + ": rows are missing for "
                    + String.join(", ", absent.subList(0, Math.min(10, absent.size())))
                    + (absent.size() > 10 ? " and " + (absent.size() - 10) + " more" : "")
                    + ", which count as unplaced");
        }
        Assignment timetable = reader.assign(places);
        problems.raise();
        return timetable;
    }

    /** Reads the rows as they stand, with days and times in one spelling. */
    public static List<Booking> bookings(Grid grid, Allowance memory, Consumer<String> notes) {
        memory.take(BOOKING_BYTES * grid.rows().size());
        Problems problems = new Problems(notes);
        List<Booking> bookings = rowsOf(grid, problems).orElse(List.of()).stream()
                .map(row -> new Booking(
                        row.required(Column.EVENT).orElse(""),
                        row.text(Column.TITLE),
                        Clock.weekday(row.text(Column.DAY))
                                .map(Clock::shortName)
                                .orElse(row.text(Column.DAY)),
                        clock(row.text(Column.START)),
                        clock(row.text(Column.END)),
                        row.text(Column.ROOM),
                        Cells.whole(row.text(Column.STUDENTS)).orElse(0),
                        row.text(Column.TEACHERS)))
                .toList();
        problems.raise();
        return bookings;
    }

    private static Optional<List<Row>> rowsOf(Grid grid, Problems problems) {
        Optional<Header> header = Header.of(grid, Schema.TIMETABLE, Hints.NONE, problems);
        header.ifPresent(found -> UnreadColumns.check(found, Set.of()));
        return header.map(Header::rows);
    }

    private static String clock(String text) {
        return Clock.time(text).stream().mapToObj(Labels::clock).findFirst().orElse(text);
    }

    private Map<String, List<Place>> placesIn(List<Row> rows) {
        Map<String, List<Place>> places = new HashMap<>();
        for (Row row : rows) {
            row.required(Column.EVENT).ifPresent(name -> {
                int[] events = meetings.get(name);
                if (events == null) {
                    complain(row, Column.EVENT, row.unknown("event", name, meetings.keySet()));
                } else if (places.computeIfAbsent(name, key -> new ArrayList<>())
                                .size()
                        == events.length) {
                    complain(
                            row,
                            Column.EVENT,
                            Problems.quote(name) + " has more rows than meetings, which is " + events.length);
                } else if (!differ || row.text(Column.MEETING).isEmpty()) {
                    places.get(name).add(placeIn(row, events));
                } else {
                    meetingIn(row, events).ifPresent(event -> {
                        Place place = placeIn(row, new int[] {event});
                        numbered.put(event, place);
                        places.get(name).add(place);
                    });
                }
            });
        }
        return places;
    }

    private OptionalInt meetingIn(Row row, int[] events) {
        String text = row.text(Column.MEETING);
        int number = Cells.whole(text).orElse(0);
        if (number < 1 || number > events.length) {
            complain(row, Column.MEETING, Problems.quote(text) + " is not a whole number from 1 to " + events.length);
        } else if (numbered.containsKey(events[number - 1])) {
            complain(row, Column.MEETING, "meeting " + number + " has a row already");
        } else {
            return OptionalInt.of(events[number - 1]);
        }
        return OptionalInt.empty();
    }

    private Place placeIn(Row row, int[] events) {
        Place nowhere = new Place(NONE, NONE, NONE, row);
        if (Stream.of(Column.DAY, Column.START, Column.ROOM)
                .allMatch(column -> row.text(column).isEmpty())) {
            return nowhere;
        }
        OptionalInt day = slots.day(row.text(Column.DAY));
        OptionalInt slot = day.isEmpty()
                ? day
                : slots.startingAt(
                        day.getAsInt(), Clock.time(row.text(Column.START)).orElse(NONE));
        boolean roomless =
                row.text(Column.ROOM).isEmpty() && !Arrays.stream(events).allMatch(instance::needsRoom);
        OptionalInt room = roomless ? OptionalInt.of(NONE) : rooms.find(row.text(Column.ROOM));
        if (day.isEmpty()) {
            complain(row, Column.DAY, row.unknown("day", row.text(Column.DAY), slots.days));
        } else if (slot.isEmpty()) {
            complain(
                    row,
                    Column.START,
                    Problems.quote(row.text(Column.START)) + " is not one of the starts "
                            + slots.startsOf(day.getAsInt()));
        }
        if (room.isEmpty()) {
            complain(row, Column.ROOM, row.unknown("room", row.text(Column.ROOM), rooms.names()));
        }
        return slot.isPresent() && room.isPresent()
                ? new Place(
                        slot.getAsInt(),
                        room.getAsInt(),
                        Clock.time(row.text(Column.END)).orElse(NONE),
                        row)
                : nowhere;
    }

    private void complain(Row row, Column column, String why) {
        String text = row.text(column).isEmpty()
                ? "it is empty; to leave an event unplaced, empty its day, start and room"
                : why;
        if (earlier) {
            row.note(column, text + " The row is left out.");
        } else {
            row.problem(column, text);
        }
    }

    /** Meetings that no row numbers take the rows that keep their pins and have their shape first, the pinned ones before the others. */
    private Assignment assign(Map<String, List<Place>> places) {
        int[] slotOf = new int[instance.events()];
        Arrays.fill(slotOf, NONE);
        int[] roomOf = slotOf.clone();
        meetings.forEach((name, events) -> {
            List<Place> left = new ArrayList<>(places.getOrDefault(name, List.of()));
            BiConsumer<Integer, Place> take = (event, place) -> {
                left.remove(place);
                slotOf[event] = place.slot();
                roomOf[event] = place.room();
                if (place.slot() != NONE) {
                    Edits.note(instance, event, place.slot(), place.row());
                }
            };
            for (int event : events) {
                Place place = numbered.get(event);
                if (place != null) {
                    take.accept(event, place);
                }
            }
            List<Integer> pinnedFirst = Arrays.stream(events)
                    .filter(event -> !numbered.containsKey(event))
                    .boxed()
                    .sorted(Comparator.comparingInt(this::freedom))
                    .toList();
            boolean oneShape = Arrays.stream(events)
                    .allMatch(event -> instance.length(event) == instance.length(events[0])
                            && instance.needsRoom(event) == instance.needsRoom(events[0]));
            List<BiPredicate<Integer, Place>> demands = List.of(
                    (event, place) -> keepsPin(event, place) && (oneShape || hasShape(event, place)),
                    this::keepsPin,
                    (event, place) -> true);
            for (BiPredicate<Integer, Place> demand : demands) {
                for (int event : pinnedFirst) {
                    left.stream()
                            .filter(place -> slotOf[event] == NONE && demand.test(event, place))
                            .findFirst()
                            .ifPresent(place -> take.accept(event, place));
                }
            }
        });
        return Assignment.of(slotOf, roomOf);
    }

    private boolean hasShape(int event, Place place) {
        int last = place.slot() + instance.length(event) - 1;
        return place.slot() != NONE
                && instance.needsRoom(event) == (place.room() != NONE)
                && (place.end() == NONE
                        || (last < instance.slots() && instance.labels().end(last) == place.end()));
    }

    private int freedom(int event) {
        Pin pin = instance.pin(event);
        return (int) IntStream.of(pin.day(), pin.period(), pin.room())
                .filter(part -> part == NONE)
                .count();
    }

    private boolean keepsPin(int event, Place place) {
        Pin pin = instance.pin(event);
        return pin.equals(Pin.FREE)
                || (place.slot() != NONE
                        && pin.allows(instance.week(), place.slot())
                        && (pin.room() == NONE || pin.room() == place.room()));
    }
}
