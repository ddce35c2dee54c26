package org.pbls.tim;

import java.io.IOException;
import java.util.Locale;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Week;
import org.pbls.text.IntReader;

/** Reads one .tim file in a single pass. The dense matrices are never held, only their entries that are set. */
final class TimReader {
    private static final int SLOTS = Week.STANDARD.slots();
    private static final int MAX_ORDERS = 4_000_000;

    private final IntReader in;
    private final Allowance memory;
    private final int events;
    private final int rooms;
    private final int features;
    private final int students;
    private final InstanceBuilder builder;

    TimReader(IntReader in, long bytes, Allowance memory) throws IOException {
        this.in = in;
        this.memory = memory;
        events = in.require("the number of events", 0, Instance.MAX_EVENTS);
        rooms = in.require("the number of rooms", 0, Instance.MAX_ROOMS);
        features = in.require("the number of features", 0, Instance.MAX_FEATURES);
        students = in.require("the number of students", 0, Instance.MAX_STUDENTS);
        requireRoomForValues(bytes);
        memory.take(InstanceBytes.ofCounts(events, rooms, features, students));
        builder = Instance.builder(events, rooms, features, students);
    }

    Instance read() throws IOException {
        for (int room = 0; room < rooms; room++) {
            builder.capacity(room, in.require("the capacity of room " + room, 0, Integer.MAX_VALUE));
        }
        readAttendance();
        readFlags(rooms, features, 1, "0 or 1 for whether room %d has feature %d", builder::offer);
        readFlags(events, features, 1, "0 or 1 for whether event %d needs feature %d", builder::require);
        if (events > 0 && in.hasNext()) {
            // From here a file may be a Socha one with extra values as well as a damaged one of ITC-2007.
            String orEnd = " (or, unless this is an ITC-2007 instance, nothing after line " + in.line() + ")";
            readFlags(events, SLOTS, 0, "0 or 1 for whether event %d may be in slot %d" + orEnd, builder::forbid);
            readOrder();
        }
        in.requireEnd("the last matrix");
        return builder.build();
    }

    /** A value takes at least two bytes, with its separator. */
    private void requireRoomForValues(long bytes) throws IOException {
        long needed = rooms + (long) students * events + (long) (rooms + events) * features;
        if (2 * needed <= bytes) {
            return;
        }
        long found = 0;
        for (; in.hasNext(); found++) {
            if (in.next(0, Integer.MAX_VALUE) == IntReader.NONE) {
                throw in.expected("a whole number, 0 or more");
            }
        }
        throw in.error(String.format(
                Locale.ROOT,
                "expected %,d values for the header's %,d events, %,d rooms, %,d features and %,d students,"
                        + " but the file ends after %,d",
                needed,
                events,
                rooms,
                features,
                students,
                found));
    }

    private void readAttendance() throws IOException {
        int[] enrolments = {0};
        readFlags(students, events, 1, "0 or 1 for whether student %d attends event %d", (student, event) -> {
            if (++enrolments[0] > Instance.MAX_ENROLMENTS) {
                throw in.error("expected at most " + Instance.MAX_ENROLMENTS + " enrolments, which is the limit");
            }
            memory.take(InstanceBytes.PAIR);
            builder.enrol(student, event);
        });
    }

    /** Reads a matrix of 0 and 1, and passes on the cells that hold the marked value. */
    private void readFlags(int rows, int columns, int marked, String expectation, Cells cells) throws IOException {
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int value = in.next(0, 1);
                if (value == marked) {
                    cells.accept(row, column);
                } else if (value == IntReader.NONE) {
                    throw in.expected(String.format(Locale.ROOT, expectation, row, column));
                }
            }
        }
    }

    private void readOrder() throws IOException {
        int entries = 0;
        for (int a = 0; a < events; a++) {
            for (int b = 0; b < events; b++) {
                int value = a == b ? in.next(0, 0) : in.next(-1, 1);
                if (value == IntReader.NONE) {
                    throw in.expected(
                            a == b
                                    ? "0, as event " + a + " cannot come before or after itself"
                                    : "-1, 0 or 1 for the order of events " + a + " and " + b);
                }
                if (value != 0) {
                    // Each pair is there twice, as 1 and as -1.
                    if (++entries > 2 * MAX_ORDERS) {
                        throw in.error("expected at most " + MAX_ORDERS + " ordered pairs, which is the limit");
                    }
                    memory.take(InstanceBytes.PAIR);
                    builder.order(value == 1 ? a : b, value == 1 ? b : a);
                }
            }
        }
    }

    private interface Cells {
        void accept(int row, int column);
    }
}
