package org.pbls.sheets.instance;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pbls.io.text.Clock;
import org.pbls.io.text.Text;
import org.pbls.model.Labels;
import org.pbls.model.Pin;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Conventions;
import org.pbls.sheets.header.Hints;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.names.Roster;
import org.pbls.sheets.week.Slots;

/** Reads the columns {@code day}, {@code period}, {@code end} and {@code room} of an event: one value, or one for each meeting. */
final class PinCells {
    private final Slots slots;
    private final Optional<Roster> rooms;

    /** Without rooms, whose table could not be read, those are not checked. */
    PinCells(Slots slots, Optional<Roster> rooms) {
        this.slots = slots;
        this.rooms = rooms;
    }

    /** Returns the meetings of some lengths, which an end may overrule where it is 1. */
    List<Course.Meeting> read(Row row, List<Integer> lengths) {
        int meetings = lengths.size();
        List<String> ends = values(row, Column.END, Set.of(), meetings);
        List<String> days = values(row, Column.DAY, Set.of(), meetings);
        List<String> periods = Cells.whole(row.text(Column.PERIOD)).isPresent() && meetings == 1
                ? List.of(row.text(Column.PERIOD))
                : values(row, Column.PERIOD, Set.of(), meetings);
        List<String> places = rooms.filter(known -> !saysNone(row.text(Column.ROOM), known))
                .map(known -> values(row, Column.ROOM, known.names(), meetings))
                .orElse(List.of());
        List<Integer> dayNumbers = days.stream().map(day -> day(row, day)).toList();
        List<Integer> roomNumbers = places.stream().map(room -> room(row, room)).toList();
        List<Course.Meeting> all = new ArrayList<>();
        for (int meeting = 0; meeting < meetings; meeting++) {
            // One room is for all meetings, and so is one period if each has a day. One day, or day and period, pins
            // the first.
            int day = meeting < days.size() ? dayNumbers.get(meeting) : NONE;
            boolean periodForAll =
                    periods.size() == 1 && (day != NONE || days.stream().allMatch(String::isEmpty));
            String period = periodForAll ? periods.get(0) : meeting < periods.size() ? periods.get(meeting) : "";
            int room =
                    places.size() == 1 ? roomNumbers.get(0) : meeting < places.size() ? roomNumbers.get(meeting) : NONE;
            Pin pin = new Pin(day, period(row, period, day), room);
            String end =
                    periodForAll && ends.size() == 1 ? ends.get(0) : meeting < ends.size() ? ends.get(meeting) : "";
            all.add(new Course.Meeting(
                    end.isEmpty() ? lengths.get(meeting) : lengthUntil(row, end, pin, lengths.get(meeting)), pin));
        }
        return all;
    }

    /** Tells whether a cell says that no room is needed. */
    static boolean saysNone(String cell, Roster rooms) {
        return (cell.equalsIgnoreCase(Conventions.NO_ROOM) || cell.equalsIgnoreCase("online"))
                && rooms.find(cell).isEmpty();
    }

    private static List<String> values(Row row, Column column, Set<String> known, int meetings) {
        List<String> values = row.positional(column, known);
        if (values.stream().skip(meetings).anyMatch(value -> !value.isEmpty())) {
            row.problem(
                    column,
                    "it has more values than the event has meetings, which is " + meetings
                            + (column == Column.ROOM
                                    ? "; for a choice of rooms, head the column rooms, or give "
                                            + Hints.option("column", "events:" + row.heading(column) + "=rooms")
                                            + ". One class in several rooms is not supported"
                                    : ""));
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
                .map(each -> slotOf(row, text, each).orElse(NONE))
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

    private OptionalInt slotOf(Row row, String text, int day) {
        // 9.00 is a time, and 9.0 a number from a spreadsheet.
        if (!text.matches("\\d{1,2}([.,]0)?")) {
            return slots.startingAt(day, Clock.time(text).orElse(NONE));
        }
        int number = Cells.whole(text).orElse(0);
        OptionalInt counted = number >= 1 && number <= slots.count(day)
                ? OptionalInt.of(slots.slot(day, number - 1))
                : OptionalInt.empty();
        OptionalInt atHour = slots.startingAt(day, 60 * number);
        boolean timed = Schema.keyOf(row.heading(Column.PERIOD)).matches("start|.*time");
        if (counted.isEmpty() || counted.equals(atHour)) {
            return timed ? atHour : counted;
        }
        String asCounted = "period " + number + ", at "
                + Labels.clock(slots.span(day, number - 1).start());
        if (timed && atHour.isPresent()) {
            row.problem(
                    Column.PERIOD,
                    Problems.quote(text) + " could be " + Labels.clock(60 * number) + " or " + asCounted
                            + "; write the time in full");
        } else if (timed) {
            row.noteOnce(Column.PERIOD, "counted", Problems.quote(text) + " is taken for " + asCounted);
        }
        return counted;
    }

    private int lengthUntil(Row row, String text, Pin pin, int stated) {
        int day = Math.max(0, pin.day());
        int end = Clock.time(text).orElse(NONE);
        int[] taken = IntStream.range(0, slots.count(day))
                .filter(i -> pin.period() != NONE
                        && slots.week.periodOf(slots.slot(day, i)) >= pin.period()
                        && slots.span(day, i).start() < end)
                .toArray();
        if (taken.length == 0 || end > slots.span(day, taken[taken.length - 1]).end()) {
            row.problem(
                    Column.END,
                    Problems.quote(text)
                            + " is not within a slot after the event's start; without a start, give a duration instead");
        } else if (stated > 1 && stated != taken.length) {
            row.problem(
                    Column.END, "it makes " + Text.plural(taken.length, "period") + ", but the duration is " + stated);
        }
        return Math.max(1, taken.length);
    }
}
