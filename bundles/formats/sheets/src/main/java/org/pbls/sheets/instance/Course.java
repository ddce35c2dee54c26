package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pbls.model.Pin;

/** What one row says of a course, or of the part of it that some groups have. Filled in as the tables are read. */
final class Course {
    /** Its length is in periods. */
    record Meeting(int length, Pin pin) {}

    static final int COUNTED = -1;

    /** What the tables call it. Rows for different groups have the same. */
    final String code;

    /** The code, and where that repeats what tells this row apart, as in {@code MATH1 (7A)}. */
    String name;

    String title = "";
    String variant = "";
    String type = "";

    /** Whether its row is one of several that give the meetings of one event. */
    boolean partial;

    int size = COUNTED;
    boolean roomless;
    List<Meeting> meetings = List.of(new Meeting(1, Pin.FREE));
    List<Integer> teachers = List.of();
    List<Integer> features = List.of();
    List<Integer> rooms = List.of();
    List<Course> after = List.of();
    BitSet forbidden = new BitSet(0);
    final List<Integer> groups = new ArrayList<>(0);

    /** Its place among the courses, and the model's number for its first meeting. */
    int number;

    int first;

    Course(String code) {
        this.code = code;
        name = code;
    }

    IntStream events() {
        return IntStream.range(first, first + meetings.size());
    }
}
