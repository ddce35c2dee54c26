package org.pbls.api.kit;

import java.util.stream.IntStream;
import org.pbls.model.Instance;

/** How full students' weeks are, which decides what the penalty mostly consists of. */
public final class Density {
    private static final double SPARSE_CLASSES_A_DAY = 1.25;

    private Density() {}

    /**
     * Tells whether students have so few classes that most would be alone in their day. The penalty then depends on which
     * events share a day, and hardly on their order within it.
     *
     * <p>It is a rule of thumb, tuned with the built-in components. Its threshold, now 1.25 classes a day, may change in any release.
     */
    public static boolean sparse(Instance instance) {
        long enrolments =
                IntStream.range(0, instance.events()).mapToLong(instance::size).sum();
        long students = IntStream.range(0, instance.students())
                .filter(student -> instance.eventsOf(student).length > 0)
                .count();
        return instance.objective().singleClass() > 0
                && (double) enrolments
                        < SPARSE_CLASSES_A_DAY
                                * (double) students
                                * instance.week().days();
    }
}
