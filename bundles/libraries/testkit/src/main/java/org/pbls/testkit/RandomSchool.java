package org.pbls.testkit;

import static org.pbls.model.TimetableView.NONE;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Objective;
import org.pbls.model.Pin;
import org.pbls.model.Week;

/** Draws the facts of one instance with long classes and groups. Each kind of fact is missing from some instances. */
final class RandomSchool {
    /** Among them are sets of slots that take three and four words, and days too long for a table. */
    private static final List<Week> WEEKS = List.of(
            new Week(5, 6),
            new Week(5, 8),
            new Week(2, 5),
            new Week(14, 10),
            new Week(14, 18),
            new Week(8, 32),
            new Week(1, 32),
            new Week(3, 17));

    private static final int LARGEST_ROOM = 400;

    private final RandomGenerator random;
    private final Week week;
    private final int rooms;
    private final int events;
    private final int students;
    private final InstanceBuilder builder;

    RandomSchool(RandomGenerator random) {
        this.random = random;
        week = WEEKS.get(random.nextInt(WEEKS.size()));
        rooms = random.nextInt(8) == 0 ? 65 + random.nextInt(10) : 1 + random.nextInt(5);
        events = 8 + random.nextInt(Math.min(60, week.slots() * rooms / 2));
        students = random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(12);
        builder = Instance.builder(week, events, rooms, 1, students);
    }

    Instance draw() {
        drawRooms();
        drawEvents();
        drawGroups();
        drawStudentsAndTeachers();
        drawTimes();
        Instance instance = builder.build();
        Objective objective = random.nextBoolean()
                ? Objective.PAPER.withWeights(0, 0, 0)
                : Objective.PAPER.withWeights(random.nextInt(4), random.nextInt(4), random.nextInt(4));
        if (random.nextInt(4) == 0) {
            objective = objective.withStability(
                    RandomInstances.timetable(instance, random).snapshot(), 1 + random.nextInt(50));
        }
        return instance.with(objective);
    }

    private void drawRooms() {
        double closed = sometimes(0.1);
        IntStream.range(0, rooms).forEach(room -> {
            // The last room holds anyone, so that rooms past the first word are needed.
            builder.capacity(room, room == rooms - 1 ? LARGEST_ROOM : random.nextInt(rooms > 64 ? 20 : 120));
            some(week.slots(), closed).forEach(slot -> builder.close(room, slot));
        });
        some(rooms, 0.8).forEach(room -> builder.building(room, random.nextInt(3)));
        some(rooms, 0.7).forEach(room -> builder.offer(room, 0));
    }

    private void drawEvents() {
        some(events, sometimes(0.4)).forEach(event -> builder.length(event, 2 + random.nextInt(3)));
        some(events, sometimes(0.04)).forEach(event -> builder.length(event, week.periods() + random.nextInt(3)));
        some(events, sometimes(0.3)).forEach(event -> builder.size(event, random.nextInt(60)));
        some(events, sometimes(0.15)).forEach(builder::noRoom);
        some(events, 0.1).forEach(event -> builder.require(event, 0));
        some(events, sometimes(0.2))
                .forEach(event -> random.ints(3, 0, rooms).forEach(room -> builder.allow(event, room)));
    }

    /** The meetings of a course have one name, and the same people. */
    private void drawGroups() {
        int groups = 1 + random.nextInt(8);
        for (int group = 0; group < groups; group++) {
            int part = builder.addGroup(random.nextInt(4) == 0 ? 0 : random.nextInt(30));
            some(part, 0.25).forEach(whole -> builder.nest(part, whole));
            some(students, 0.12).forEach(student -> builder.join(student, part));
            some(week.slots(), sometimes(0.04)).forEach(slot -> builder.forbidGroup(part, slot));
        }
        int meetings = Math.min(events / 4, 6);
        for (int event = 0, group = 0; event < events; event++) {
            if (event < meetings) {
                builder.name(Labels.Kind.EVENT, event, "course " + event / 3);
            }
            group = event < meetings && event % 3 > 0 ? group : random.nextInt(NONE, groups);
            if (group != NONE) {
                builder.attend(group, event);
            }
            if (event >= meetings && random.nextInt(8) == 0) {
                builder.attend(random.nextInt(groups), event);
            }
        }
    }

    private void drawStudentsAndTeachers() {
        int meetings = Math.min(events / 4, 6);
        IntStream.range(0, students)
                .forEach(student -> random.ints(3, meetings, events).forEach(event -> builder.enrol(student, event)));
        for (int count = random.nextInt(5); count > 0; count--) {
            int teacher = builder.addTeacher();
            random.ints(4, meetings, events).forEach(event -> builder.teach(teacher, event));
            some(week.slots(), 0.08).forEach(slot -> builder.forbidTeacher(teacher, slot));
        }
    }

    private void drawTimes() {
        some(week.days(), sometimes(0.8)).forEach(day -> builder.omit(day * week.periods() + week.periods() / 2));
        some(events, sometimes(0.2))
                .forEach(event -> some(week.slots(), 0.2).forEach(slot -> builder.forbid(event, slot)));
        some(events, sometimes(0.15))
                .filter(event -> event > 0)
                .forEach(event -> builder.order(random.nextInt(event), event));
        some(events, sometimes(0.1))
                .forEach(event -> builder.pin(event, new Pin(part(week.days()), part(week.periods()), part(rooms))));
    }

    private int part(int count) {
        return random.nextBoolean() ? NONE : random.nextInt(count);
    }

    private double sometimes(double share) {
        return random.nextInt(4) == 0 ? 0 : share;
    }

    private IntStream some(int count, double share) {
        return RandomInstances.some(random, count, share);
    }
}
