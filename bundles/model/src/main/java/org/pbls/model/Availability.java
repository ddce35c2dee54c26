package org.pbls.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** When events, teachers and rooms cannot be had, as stated and as it adds up for each event. Immutable. */
final class Availability {
    /** The slots that the week lacks. */
    final BitSet omitted;

    /** By event: the slots that are forbidden to it in particular. */
    final BitSet[] forbidden;

    /** By room. */
    final BitSet[] closed;

    final Pin[] pins;

    /** By event: every slot that it may not start in, for any reason but rooms. */
    final BitSet[] unavailable;

    /** By student, for those who are in a group: when that can have no class. */
    final Map<Integer, BitSet> studentsAway = new HashMap<>();

    Availability(InstanceBuilder builder, Teachers teachers, Groups groups, int[][] eventsOfStudents) {
        omitted = (BitSet) builder.omitted.clone();
        forbidden = InstanceBuilder.copy(builder.forbidden);
        closed = InstanceBuilder.copy(builder.closed);
        pins = builder.pins.clone();
        unavailable = InstanceBuilder.copy(forbidden);
        for (int group = 0; group < groups.count(); group++) {
            bar(groups.eventsOf[group], groups.away[group]);
            for (int student : groups.students[group]) {
                bar(eventsOfStudents[student], groups.away[group]);
                studentsAway.computeIfAbsent(student, key -> new BitSet()).or(groups.away[group]);
            }
        }
        for (int event = 0; event < pins.length; event++) {
            unavailable[event].or(omitted);
            for (int teacher : teachers.of(event)) {
                unavailable[event].or(builder.away.get(teacher));
            }
            unavailable[event] = barredStarts(unavailable[event], builder.lengths[event], pins[event], builder.week);
        }
    }

    /** Tells whether a set has none of so many slots from a first. */
    static boolean clear(BitSet slots, int first, int length) {
        int next = slots.nextSetBit(first);
        return next < 0 || next >= first + length;
    }

    private void bar(int[] events, BitSet slots) {
        for (int event : events) {
            unavailable[event].or(slots);
        }
    }

    private static BitSet barredStarts(BitSet barred, int length, Pin pin, Week week) {
        BitSet starts = new BitSet(0);
        for (int slot = 0; slot < week.slots(); slot++) {
            if (week.periodOf(slot) + length > week.periods()
                    || !clear(barred, slot, length)
                    || !pin.allows(week, slot)) {
                starts.set(slot);
            }
        }
        return starts;
    }
}
