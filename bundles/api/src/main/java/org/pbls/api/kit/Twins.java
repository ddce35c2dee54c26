package org.pbls.api.kit;

import static org.pbls.model.TimetableView.NONE;

import java.util.stream.IntStream;
import org.pbls.model.Instance;

/** Knows the meetings of one course that are alike. Exchanging two of them changes nothing, but would always be taken. */
public final class Twins {
    private final int[] kinds;

    /** Reads an instance. Where moving an event is charged for, no two are alike. */
    public Twins(Instance instance) {
        boolean anchored = instance.objective().stability() > 0;
        kinds = IntStream.range(0, instance.events())
                .map(event -> anchored
                        ? event
                        : instance.labels().meetingsOf(event)[0] + instance.events() * instance.length(event))
                .toArray();
    }

    /** Tells whether two events are alike. The second may be {@code NONE}. */
    public boolean alike(int event, int other) {
        return other != NONE && kinds[event] == kinds[other];
    }
}
