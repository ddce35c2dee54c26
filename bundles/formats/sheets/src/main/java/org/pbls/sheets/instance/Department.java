package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pbls.io.memory.Allowance;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.names.Roster;

/** What the tables say, by name and not yet by the model's numbers: a course here may be several events there. */
final class Department {
    /** An item of a list, a meeting's pin, or an enrolment while repeats are sought. */
    static final long ITEM_BYTES = 28;

    /** Its building is {@link Assignment#UNPLACED} if none is given. */
    record Room(int capacity, List<Integer> features, List<String> types, int building, BitSet closed) {}

    final Allowance memory;
    final Roster roomNames;
    final Roster buildings;
    final Roster students;
    final Roster teachers;
    final Roster features;
    final Courses courses;
    final GroupList groups;
    final List<Room> rooms = new ArrayList<>();

    /** By teacher. */
    final Map<Integer, BitSet> away = new HashMap<>();

    private final Map<String, String> spellings = new HashMap<>();

    /** A student in the high half, and a course in the low. */
    private final LongStream.Builder enrolments = LongStream.builder();

    Department(Allowance memory) {
        this.memory = memory;
        roomNames = new Roster(memory);
        buildings = new Roster(memory);
        students = new Roster(memory);
        teachers = new Roster(memory);
        features = new Roster(memory);
        courses = new Courses(memory);
        groups = new GroupList(memory);
    }

    void enrol(int student, Course course) {
        memory.take(ITEM_BYTES);
        enrolments.add((long) student << Integer.SIZE | course.number);
    }

    /** Ends the enrolling, and returns each student and course once, as {@link #enrolments} has them. */
    long[] enrolments(IntConsumer repeats) {
        long[] all = enrolments.build().toArray();
        Arrays.sort(all);
        long[] distinct = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .mapToLong(i -> all[i])
                .toArray();
        repeats.accept(all.length - distinct.length);
        memory.giveBack(ITEM_BYTES * all.length - (long) Long.BYTES * distinct.length);
        return distinct;
    }

    /** Returns the numbers of a row's features. */
    List<Integer> featuresIn(Row row) {
        List<Integer> numbers = new ArrayList<>();
        row.list(Column.FEATURES, Set.of()).forEach(name -> numbers.add(feature(name)));
        return numbers;
    }

    int feature(String name) {
        memory.take(ITEM_BYTES);
        return features.obtain(spellingOf(name));
    }

    /** Features, types and buildings are words and not identifiers, so their case does not matter. */
    String spellingOf(String word) {
        return spellings.computeIfAbsent(word.toLowerCase(Locale.ROOT), key -> {
            memory.take(Allowance.bytesOf(key) + ITEM_BYTES);
            return word;
        });
    }
}
