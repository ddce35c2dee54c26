package org.pbls.generator.internal;

import java.util.Random;
import org.osgi.service.component.annotations.Component;
import org.pbls.generator.Generator;
import org.pbls.generator.Shape;
import org.pbls.generator.University;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Week;

/** Lays out a timetable first, then invents only such students, rooms and rules as that timetable satisfies. */
@Component
public final class PlantedGenerator implements Generator {
    /** A student's number of classes is up to this far from the shape's average. */
    private static final int CLASS_SPREAD = 2;

    /** The share of students who follow the one before. It keeps conflicts about as sparse as in Socha's instances. */
    private static final double CLASSMATE_SHARE = 0.65;

    /** The share of such a student's events that are drawn anew. */
    private static final double ELECTIVE_SHARE = 0.12;

    /** Of the slots other than its own, the share that an event may not use; about as in ITC-2007. */
    private static final double FORBIDDEN_SHARE = 0.44;

    private static final int EVENTS_PER_ORDER = 10;

    @Override
    public Generated generate(Shape shape, long seed) {
        // The sequence of java.util.Random is fixed by its specification, on every JDK.
        Random random = new Random(seed);
        Layout layout = new Layout(shape, random);
        InstanceBuilder builder = Instance.builder(shape.events(), shape.rooms(), shape.features(), shape.students());
        int[] sizes = enrol(shape, layout, builder, random);
        Assignment hidden = layout.timetable();
        furnishRooms(shape, hidden, sizes, builder, random);
        if (shape.slotRules()) {
            addSlotRules(hidden, builder, random);
        }
        return new Generated(builder.build(), hidden);
    }

    @Override
    public Generated generate(University size, long seed) {
        return new Campus(size, new Random(seed)).generate();
    }

    /** Gives each student a week without penalty, and one event in each of its slots. Returns the events' sizes. */
    private static int[] enrol(Shape shape, Layout layout, InstanceBuilder builder, Random random) {
        PerfectWeeks weeks = new PerfectWeeks(layout::isUsed);
        int spread = Math.min(CLASS_SPREAD, Math.min(shape.classes() - 2, Shape.MAX_CLASSES - shape.classes()));
        int[] sizes = new int[shape.events()];
        int[] slots = {};
        int[] events = {};
        for (int student = 0; student < shape.students(); student++) {
            boolean classmate = student > 0 && random.nextDouble() < CLASSMATE_SHARE;
            if (!classmate) {
                slots = weeks.draw(shape.classes() - spread + random.nextInt(2 * spread + 1), random);
                events = new int[slots.length];
            }
            for (int i = 0; i < slots.length; i++) {
                if (!classmate || random.nextDouble() < ELECTIVE_SHARE) {
                    events[i] = layout.drawEvent(slots[i], random);
                }
                builder.enrol(student, events[i]);
                sizes[events[i]]++;
            }
        }
        return sizes;
    }

    /** A room has half of the features and just enough seats; an event needs half of what its room has. */
    private static void furnishRooms(
            Shape shape, Assignment hidden, int[] sizes, InstanceBuilder builder, Random random) {
        boolean[][] offers = new boolean[shape.rooms()][shape.features()];
        for (int room = 0; room < shape.rooms(); room++) {
            for (int feature = 0; feature < shape.features(); feature++) {
                offers[room][feature] = random.nextBoolean();
                if (offers[room][feature]) {
                    builder.offer(room, feature);
                }
            }
        }
        int[] seats = new int[shape.rooms()];
        for (int event = 0; event < shape.events(); event++) {
            int room = hidden.roomOf(event);
            seats[room] = Math.max(seats[room], sizes[event]);
            builder.capacity(room, seats[room]);
            for (int feature = 0; feature < shape.features(); feature++) {
                if (offers[room][feature] && random.nextBoolean()) {
                    builder.require(event, feature);
                }
            }
        }
    }

    private static void addSlotRules(Assignment hidden, InstanceBuilder builder, Random random) {
        int events = hidden.events();
        for (int event = 0; event < events; event++) {
            for (int slot = 0; slot < Week.STANDARD.slots(); slot++) {
                if (slot != hidden.slotOf(event) && random.nextDouble() < FORBIDDEN_SHARE) {
                    builder.forbid(event, slot);
                }
            }
        }
        // Two events or more always lie in two slots or more, so this ends.
        for (int pairs = 0; pairs < Math.max(1, events / EVENTS_PER_ORDER); ) {
            int earlier = random.nextInt(events);
            int later = random.nextInt(events);
            if (hidden.slotOf(earlier) < hidden.slotOf(later)) {
                builder.order(earlier, later);
                pairs++;
            }
        }
    }
}
