package org.pbls.model;

import java.util.BitSet;

/** When events, teachers and rooms cannot be had, as stated and as it adds up for each event. Immutable. */
final class Availability {
    /** The slots that the week lacks. */
    final BitSet omitted;

    /** By event: the slots that are forbidden to it in particular. */
    final BitSet[] forbidden;

    /** By room. */
    final BitSet[] closed;

    final Pin[] pins;

    /** By event: every slot that it may not use, for any reason but rooms. */
    final BitSet[] unavailable;

    Availability(InstanceBuilder builder, Teachers teachers) {
        omitted = (BitSet) builder.omitted.clone();
        forbidden = InstanceBuilder.copy(builder.forbidden);
        closed = InstanceBuilder.copy(builder.closed);
        pins = builder.pins.clone();
        unavailable = InstanceBuilder.copy(forbidden);
        for (int event = 0; event < pins.length; event++) {
            unavailable[event].or(omitted);
            for (int teacher : teachers.of(event)) {
                unavailable[event].or(builder.away.get(teacher));
            }
            for (int slot = 0; slot < builder.week.slots(); slot++) {
                if (!pins[event].allows(builder.week, slot)) {
                    unavailable[event].set(slot);
                }
            }
        }
    }
}
