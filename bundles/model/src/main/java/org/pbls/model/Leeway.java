package org.pbls.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an instance's required rules leave to a complete timetable, as far as a bounded effort can tell. Whatever it rules out
 * is proved impossible; what it leaves may be impossible too. Immutable, and its methods call no rule.
 */
public final class Leeway {
    /**
     * Required rules that cannot all be kept, wherever some events are placed. Immutable.
     *
     * @param uses the rules, less any that the proof can do without
     * @param people whose events they are, if the rules are about their days or weeks
     * @param events the events
     * @param mostPeriods how many periods the rules leave room for, if that is fewer than the events take
     */
    public record Impasse(List<Use> uses, List<Person> people, List<Integer> events, OptionalInt mostPeriods) {
        /** Copies the lists. */
        public Impasse {
            uses = List.copyOf(uses);
            people = List.copyOf(people);
            events = List.copyOf(events);
        }
    }

    private final List<Impasse> impasses;
    private final Confines confines;
    private final Set<Use> cutters = new LinkedHashSet<>();

    /** By room: the slots in which any event could be in it. */
    private final BitSet[] inUse;

    /** By room: the rules that keep an event out of it at some times only. */
    private final List<Set<Use>> timers = new ArrayList<>();

    private Leeway(Instance instance) {
        Prover prover = new Prover(instance);
        impasses = List.copyOf(prover.impasses);
        confines = prover.confines;
        IntStream.range(0, instance.events()).boxed().flatMap(confines::cutters).forEach(cutters::add);
        inUse = InstanceBuilder.emptySets(instance.rooms());
        IntStream.range(0, instance.rooms()).forEach(room -> timers.add(new LinkedHashSet<>()));
        for (int event = 0; event < instance.events(); event++) {
            markRooms(event, instance.length(event), prover.counting);
        }
    }

    /**
     * Works it out for a bound instance. Programs call the solver's {@code leeway}, which also names a rule that hangs.
     *
     * @throws RuleFault if a rule fails
     */
    public static Leeway of(Instance instance) {
        return new Leeway(instance);
    }

    /** Returns the rules that cannot be kept. */
    public List<Impasse> impasses() {
        return impasses;
    }

    /** Returns the slots in which an event could start, in ascending order. */
    public int[] startsOf(int event) {
        return confines.slots(confines.starts(event, cutters));
    }

    /** Returns the rooms that an event could have, in ascending order. */
    public int[] roomsFor(int event) {
        return confines.rooms(event, cutters);
    }

    /** Returns the number of slots in which a room could be in use. */
    public int slotsOf(int room) {
        return inUse[room].cardinality();
    }

    /** Returns the rules that take starts or rooms from some events, or times from some rooms. */
    public List<Use> confining(int[] events, int[] rooms) {
        return Stream.concat(
                        Arrays.stream(events).boxed().flatMap(confines::cutters),
                        Arrays.stream(rooms).boxed().flatMap(room -> timers.get(room).stream()))
                .distinct()
                .toList();
    }

    private void markRooms(int event, int length, Effort effort) {
        int[] starts = startsOf(event);
        BitSet covered = new BitSet();
        Arrays.stream(starts).forEach(start -> covered.set(start, start + length));
        BitSet fresh = new BitSet();
        for (int room : roomsFor(event)) {
            fresh.or(covered);
            fresh.andNot(inUse[room]);
            for (int i = 0; i < starts.length && !fresh.isEmpty(); i++) {
                if (!Availability.clear(fresh, starts[i], length) && confines.open(event, starts[i], room)) {
                    int start = starts[i];
                    confines.barring(event, start, room, effort)
                            .ifPresentOrElse(timers.get(room)::add, () -> inUse[room].set(start, start + length));
                }
            }
            fresh.clear();
        }
    }
}
