package org.pbls.sheets;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.io.text.Clock;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Pin;

/** Reads the columns {@code day}, {@code period} and {@code room} of an event: one value, or one for each meeting. */
final class PinCells {
    private final Slots slots;
    private final Optional<Roster> rooms;

    /** Without rooms, whose table could not be read, those are not checked. */
    PinCells(Slots slots, Optional<Roster> rooms) {
        this.slots = slots;
        this.rooms = rooms;
    }

    List<Pin> read(Row row, int meetings) {
        List<String> days = values(row, Column.DAY, Set.of(), meetings);
        List<String> periods = Cells.whole(row.text(Column.PERIOD)).isPresent() && meetings == 1
                ? List.of(row.text(Column.PERIOD))
                : values(row, Column.PERIOD, Set.of(), meetings);
        List<String> places = values(row, Column.ROOM, rooms.map(Roster::names).orElse(Set.of()), meetings);
        List<Integer> dayNumbers = days.stream().map(day -> day(row, day)).toList();
        List<Integer> roomNumbers = places.stream().map(room -> room(row, room)).toList();
        List<Pin> pins = new ArrayList<>();
        for (int meeting = 0; meeting < meetings; meeting++) {
            // One room is for all meetings, and so is one period if each has a day. One day, or day and period, pins
            // the first.
            int day = meeting < days.size() ? dayNumbers.get(meeting) : NONE;
            boolean periodForAll =
                    periods.size() == 1 && (day != NONE || days.stream().allMatch(String::isEmpty));
            String period = periodForAll ? periods.get(0) : meeting < periods.size() ? periods.get(meeting) : "";
            int room =
                    places.size() == 1 ? roomNumbers.get(0) : meeting < places.size() ? roomNumbers.get(meeting) : NONE;
            pins.add(new Pin(day, period(row, period, day), room));
        }
        return pins;
    }

    /** Returns the cells for a course's pins. */
    static List<String> write(Instance instance, int[] meetings, Slots slots) {
        List<Pin> pins = Arrays.stream(meetings).mapToObj(instance::pin).toList();
        return List.of(
                joined(pins, pin -> pin.day() == NONE ? "" : slots.days.get(pin.day())),
                joined(
                        pins,
                        pin -> pin.period() == NONE
                                ? ""
                                : pin.day() == NONE
                                        ? String.valueOf(pin.period() + 1)
                                        : Labels.clock(instance.labels().start(pin.slot(slots.week)))),
                joined(pins, pin -> pin.room() == NONE ? "" : instance.labels().name(Labels.Kind.ROOM, pin.room())));
    }

    private static String joined(List<Pin> pins, Function<Pin, String> part) {
        List<String> parts = pins.stream().map(part).toList();
        return parts.stream().allMatch(String::isEmpty)
                ? ""
                : String.join("; ", parts).strip();
    }

    private static List<String> values(Row row, Column column, Set<String> known, int meetings) {
        List<String> values = row.positional(column, known);
        if (values.stream().skip(meetings).anyMatch(value -> !value.isEmpty())) {
            row.problem(column, "it has more values than the event has meetings, which is " + meetings);
        }
        return values;
    }

    private int day(Row row, String text) {
        OptionalInt day = slots.day(text);
        if (day.isEmpty() && !text.isEmpty()) {
            row.problem(Column.DAY, row.unknown("day", text, slots.days));
        }
        return day.orElse(NONE);
    }

    private int room(Row row, String text) {
        OptionalInt room = rooms.map(known -> known.find(text)).orElse(OptionalInt.empty());
        if (room.isEmpty() && !text.isEmpty() && rooms.isPresent()) {
            row.problem(Column.ROOM, row.unknown("room", text, rooms.get().names()));
        }
        return room.orElse(NONE);
    }

    /** With no day, the period must be the same of the model's on every day. */
    private int period(Row row, String text, int day) {
        if (text.isEmpty()) {
            return NONE;
        }
        Set<Integer> periods = (day == NONE ? IntStream.range(0, slots.days.size()) : IntStream.of(day))
                .map(each -> slotOf(text, each).orElse(NONE))
                .mapToObj(slot -> slot == NONE ? NONE : slots.week.periodOf(slot))
                .collect(Collectors.toSet());
        if (periods.size() > 1) {
            row.problem(Column.PERIOD, "the days of this week differ, so a period needs a day");
        } else if (periods.contains(NONE)) {
            int shown = Math.max(0, day);
            row.problem(
                    Column.PERIOD,
                    Problems.quote(text) + " is neither a number from 1 to " + slots.count(shown)
                            + " nor one of the starts " + slots.startsOf(shown));
        }
        return periods.size() == 1 ? periods.iterator().next() : NONE;
    }

    private OptionalInt slotOf(String text, int day) {
        // 9.00 is a time, and 9.0 a number from a spreadsheet.
        if (text.matches("\\d{1,2}([.,]0)?")) {
            int number = Cells.whole(text).orElse(0);
            return number >= 1 && number <= slots.count(day)
                    ? OptionalInt.of(slots.slot(day, number - 1))
                    : OptionalInt.empty();
        }
        return slots.startingAt(day, Clock.time(text).orElse(NONE));
    }
}
