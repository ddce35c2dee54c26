package org.pbls.testkit;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Move;
import org.pbls.model.Objective;
import org.pbls.model.Pin;
import org.pbls.model.Timetable;
import org.pbls.model.Week;

/** Small seeded instances and timetables of every shape that the model must handle. */
public final class RandomInstances {
    private RandomInstances() {}

    /**
     * Returns an instance. Half of them have the standard week, half have ITC-2007's rules, some have more than 64 rooms
     * or slots, and some have events that cannot be placed or have no students.
     */
    public static Instance of(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Week week = random.nextBoolean() ? Week.STANDARD : new Week(1 + random.nextInt(7), 1 + random.nextInt(16));
        int rooms = random.nextInt(6) == 0 ? 60 + random.nextInt(80) : 1 + random.nextInt(5);
        int events = 4 + random.nextInt(Math.min(120, week.slots() * rooms));
        return of(random, week, events, rooms, random.nextBoolean());
    }

    /** Returns an instance of a given shape, with or without ITC-2007's rules. */
    public static Instance of(RandomGenerator random, Week week, int events, int rooms, boolean slotRules) {
        int features = random.nextInt(4);
        // Many students make events large enough for their margins to need several words.
        int students = random.nextInt(5) == 0 ? 400 : 1 + random.nextInt(60);
        InstanceBuilder builder = Instance.builder(week, events, rooms, features, students);
        int[][] curricula = new int[Math.min(students, 40)][];
        Arrays.setAll(
                curricula,
                i -> random.ints(random.nextInt(2 + week.slots() / 4), 0, events)
                        .toArray());
        for (int student = 0; student < students; student++) {
            for (int event : curricula[random.nextInt(curricula.length)]) {
                builder.enrol(student, event);
            }
        }
        for (int room = 0; room < rooms; room++) {
            builder.capacity(room, room == 0 ? students : random.nextInt(students + 1));
        }
        for (int feature = 0; feature < features; feature++) {
            int offered = feature;
            some(random, rooms, 0.8).forEach(room -> builder.offer(room, offered));
            some(random, events, 0.2).forEach(event -> builder.require(event, offered));
        }
        for (int event = 0; slotRules && event < events; event++) {
            int restricted = event;
            some(random, week.slots(), 0.1).forEach(slot -> builder.forbid(restricted, slot));
            some(random, event, 0.2 / events).forEach(earlier -> builder.order(earlier, restricted));
        }
        return builder.build();
    }

    /**
     * Returns an instance in a week of 6 days of 12 periods, with teachers, pins, closed rooms, a short day, several
     * meetings and weights. Every other one also charges for moving events.
     */
    public static Instance department(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Week week = new Week(6, 12);
        int rooms = seed % 5 == 0 ? 66 : 2 + random.nextInt(4);
        int events = 40 + random.nextInt(100);
        InstanceBuilder builder =
                Instance.builder(week, events, rooms, 0, 40).omit(60).omit(61);
        for (int student = 0; student < 40; student++) {
            for (int i = 0; i < 12; i++) {
                builder.enrol(student, 2 + random.nextInt(events - 2));
            }
        }
        builder.name(Labels.Kind.EVENT, 0, "twice").name(Labels.Kind.EVENT, 1, "twice");
        IntStream.range(0, rooms).forEach(room -> {
            builder.capacity(room, room == 0 ? 40 : random.nextInt(12));
            some(random, week.slots(), 0.2).forEach(slot -> builder.close(room, slot));
        });
        for (int i = 0; i < 10; i++) {
            int teacher = builder.addTeacher();
            some(random, events, 0.08).filter(event -> event > 1).forEach(event -> builder.teach(teacher, event));
            some(random, week.slots(), 0.1).forEach(slot -> builder.forbidTeacher(teacher, slot));
        }
        some(random, events, 0.15)
                .forEach(event -> builder.pin(
                        event, new Pin(random.nextInt(-1, 6), random.nextInt(-1, 12), random.nextInt(-1, 1))));
        Instance instance = builder.build()
                .with(Objective.PAPER.withWeights(random.nextInt(4), random.nextInt(4), random.nextInt(101)));
        return seed % 2 == 0
                ? instance
                : instance.with(instance.objective()
                        .withStability(timetable(instance, random).snapshot(), 1 + random.nextInt(500)));
    }

    /**
     * Returns an instance with no rules but with all else that the model holds: long classes (some too long for a day),
     * nested groups, teachers, stated sizes, allowed rooms or none, buildings, breaks, closed rooms, pins, order and
     * stability. Some have more than 128 slots, days of more than 16 periods, or more than 64 rooms.
     */
    public static Instance school(long seed) {
        return new RandomSchool(new SplittableRandom(seed)).draw();
    }

    /** Returns a {@link #school} with some of the {@link SampleRules}, bound. */
    public static Instance schoolWithRules(long seed) {
        return SampleRules.addedTo(school(seed), new SplittableRandom(~seed));
    }

    /** Returns a timetable in which each event was given a few tries at a random slot. */
    public static Timetable timetable(Instance instance, RandomGenerator random) {
        Timetable timetable = new Timetable(instance);
        instance.objective().earlier().ifPresent(timetable::load);
        Move move = new Move();
        for (int event = 0; event < instance.events(); event++) {
            for (int tries = 0; tries < 30 && timetable.slotOf(event) == NONE; tries++) {
                timetable.apply(move.clear().toSlot(event, random.nextInt(instance.slots())));
            }
        }
        return timetable;
    }

    /** Returns a complete timetable for an easy instance of 80 events in the standard week, with 4 rooms. */
    public static Timetable roomy(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        InstanceBuilder builder = Instance.builder(80, 4, 0, 50);
        for (int room = 0; room < 4; room++) {
            builder.capacity(room, 50);
        }
        for (int student = 0; student < 50; student++) {
            for (int i = 0; i < 8; i++) {
                builder.enrol(student, random.nextInt(80));
            }
        }
        Instance instance = builder.build();
        Timetable timetable;
        do {
            timetable = timetable(instance, random);
        } while (timetable.unplaced() > 0);
        return timetable;
    }

    /** Returns an instance that needs every place, and in which most pairs clash. Events 2i and 2i + 1 can share a slot. */
    public static Instance packed() {
        RandomGenerator random = new SplittableRandom(1);
        InstanceBuilder builder = Instance.builder(90, 2, 0, 30).capacity(0, 30).capacity(1, 30);
        for (int student = 0; student < 30; student++) {
            for (int slot = 0; slot < 45; slot++) {
                if (random.nextInt(100) < 58) {
                    builder.enrol(student, 2 * slot + random.nextInt(2));
                }
            }
        }
        return builder.build();
    }

    static IntStream some(RandomGenerator random, int count, double share) {
        return IntStream.range(0, count).filter(i -> random.nextDouble() < share);
    }
}
