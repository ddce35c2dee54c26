package org.pbls.server.jobs;

import org.pbls.io.memory.InstanceBytes;
import org.pbls.io.memory.TooLarge;
import org.pbls.model.Instance;
import org.pbls.model.Use;

/** Estimates from above what solving an instance takes of the heap, from the sizes of the model's tables. */
public final class Footprint {
    private static final long BASE = 2 << 20;

    /** One thing that a rule charges for, with its function and a short list of events. */
    private static final long TERM = 400;

    private Footprint() {}

    /** Refuses an instance that would take more than a job may. */
    public static void require(Instance instance, int threads, Settings settings) {
        long bytes = of(instance, threads);
        if (bytes > settings.jobBytes()) {
            throw TooLarge.refusal("the job would need about " + (bytes >> 20) + " MB of memory, and the limit is "
                    + (settings.jobBytes() >> 20)
                    + " MB; whoever runs the server can raise jobMegabytes in its settings, or its heap");
        }
    }

    static long of(Instance instance, int threads) {
        long events = instance.events();
        long clashes = 0;
        for (int student = 0; student < instance.students(); student++) {
            long attended = instance.eventsOf(student).length;
            clashes += attended * attended;
        }
        for (int teacher = 0; teacher < instance.teachers().count(); teacher++) {
            long taught = instance.teachers().eventsOf(teacher).length;
            clashes += taught * taught;
        }
        for (int group = 0; group < instance.groups().count(); group++) {
            long attended = instance.groups().eventsOf(group).length;
            clashes += attended * attended;
        }
        long suitable = 0;
        long confined = 0;
        for (int event = 0; event < events; event++) {
            int rooms = instance.roomsFor(event).length;
            suitable += rooms;
            confined += rooms == 1 ? 1 : 0;
            clashes +=
                    2L * instance.successorsOf(event).length + instance.labels().meetingsOf(event).length;
        }
        clashes = Math.min(clashes + confined * confined, events * events);
        long terms = instance.rules().stream()
                .mapToLong(use -> termsOf(use, instance))
                .sum();
        long shared = InstanceBytes.of(instance) + events * events / 8 + 2 * clashes + 4 * suitable + TERM * terms;
        long people = (long) instance.students()
                + instance.groups().count()
                + (terms == 0 ? 0 : instance.teachers().count());
        long ruleTables = terms == 0
                ? 0
                : 8 * events * (instance.slots() + instance.rooms())
                        + 8L * instance.week().days() * terms;
        long perThread = 4 * clashes
                + 16 * suitable
                + 40 * events * instance.slots()
                + 30 * people
                + ruleTables
                + 30L * instance.rooms() * instance.slots();
        return BASE + shared + threads * perThread;
    }

    /** Takes a rule to charge once for each thing that it is for. */
    private static long termsOf(Use use, Instance instance) {
        return Use.KINDS.stream()
                .mapToLong(kind -> !use.saysWhom() || use.forAll(kind) ? instance.count(kind) : use.listed(kind).length)
                .sum();
    }
}
