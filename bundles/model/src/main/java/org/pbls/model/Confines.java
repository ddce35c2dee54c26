package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The starts and rooms that each event could have, and which of them each required rule takes away. Starts are bits, by day. */
final class Confines {
    @SuppressWarnings("ArrayRecordComponent")
    private record Cut(Use use, int[] startsLeft, BitSet roomsLost) {}

    private final Instance instance;
    private final Week week;
    private final int[][] usable;
    private final List<List<Cut>> cuts;

    /** By event: the terms about it alone that ask for both its time and its room. */
    private final List<List<Term>> joint;

    private final TermScorer scorer;
    private int triedSlot;
    private int triedRoom;

    Confines(Instance instance) {
        this.instance = instance;
        week = instance.week();
        scorer = new TermScorer(instance, event -> triedSlot, event -> triedRoom);
        cuts = lists(instance.events());
        joint = lists(instance.events());
        usable = new int[instance.events()][];
        int[] all = new int[week.days()];
        Arrays.fill(all, Day.span(0, week.periods()));
        Arrays.setAll(usable, event -> keep(all, slot -> instance.usable(event, slot)));
        IntStream.range(0, instance.events())
                .filter(event -> instance.pin(event).fixesSlot())
                .forEach(this::clearWayFor);
    }

    /** Takes away the places in which a term about one event has a cost. */
    void cutBy(Term term, Effort effort) {
        int event = term.events[0];
        int[] slots = slots(usable[event]);
        int[] rooms = instance.roomsFor(event);
        if (slots.length == 0 || !effort.spend((long) slots.length + rooms.length)) {
            return;
        }
        BitSet lost = new BitSet(0);
        int[] left = usable[event];
        if (!term.readsRooms() || !instance.needsRoom(event)) {
            left = keep(left, slot -> free(term, slot, NONE));
        } else if (!term.readsTimes()) {
            Arrays.stream(rooms).filter(room -> !free(term, NONE, room)).forEach(lost::set);
        } else {
            joint.get(event).add(term);
            left = keep(left, slot -> Arrays.stream(rooms).anyMatch(room -> mayBeFree(term, slot, room, effort)));
            Arrays.stream(rooms)
                    .filter(room -> Arrays.stream(slots).noneMatch(slot -> mayBeFree(term, slot, room, effort)))
                    .forEach(lost::set);
        }
        cut(event, new Cut(term.use, left, lost));
    }

    void cutTo(int event, Use use, int[] startsLeft) {
        cut(event, new Cut(use, startsLeft, new BitSet(0)));
    }

    /** Returns the rules that take anything from an event. */
    Stream<Use> cutters(int event) {
        return cuts.get(event).stream().map(Cut::use);
    }

    /** Returns the starts that some rules leave an event. */
    int[] starts(int event, Collection<Use> uses) {
        int[] starts = usable[event].clone();
        boolean fewerRooms = false;
        for (Cut cut : cuts.get(event)) {
            if (uses.contains(cut.use)) {
                Arrays.setAll(starts, day -> starts[day] & cut.startsLeft[day]);
                fewerRooms |= !cut.roomsLost.isEmpty();
            }
        }
        int[] rooms = fewerRooms ? rooms(event, uses) : new int[0];
        return fewerRooms
                ? keep(starts, slot -> Arrays.stream(rooms).anyMatch(room -> open(event, slot, room)))
                : starts;
    }

    /** Returns the rooms that some rules leave an event. */
    int[] rooms(int event, Collection<Use> uses) {
        BitSet lost = new BitSet();
        cuts.get(event).stream().filter(cut -> uses.contains(cut.use)).forEach(cut -> lost.or(cut.roomsLost));
        int[] rooms = instance.roomsFor(event);
        return lost.isEmpty()
                ? rooms
                : Arrays.stream(rooms).filter(room -> !lost.get(room)).toArray();
    }

    /** Returns a rule that keeps an event out of a room that is open from a start, if there is one. */
    Optional<Use> barring(int event, int slot, int room, Effort effort) {
        for (Term term : joint.get(event)) {
            if (!mayBeFree(term, slot, room, effort)) {
                return Optional.of(term.use);
            }
        }
        return Optional.empty();
    }

    boolean open(int event, int slot, int room) {
        return Availability.clear(instance.availability.closed[room], slot, instance.length(event));
    }

    /** Lists starts as slots. */
    int[] slots(int[] starts) {
        int count = 0;
        int[] slots = new int[week.slots()];
        for (int day = 0; day < starts.length; day++) {
            for (int rest = starts[day]; rest != 0; rest &= rest - 1) {
                slots[count++] = day * week.periods() + Integer.numberOfTrailingZeros(rest);
            }
        }
        return Arrays.copyOf(slots, count);
    }

    private void clearWayFor(int pinned) {
        int slot = instance.pin(pinned).slot(week);
        if (instance.usable(pinned, slot)) {
            for (int other : instance.clashingWith(pinned)) {
                int first = Math.max(0, week.periodOf(slot) - instance.length(other) + 1);
                usable[other][week.dayOf(slot)] &=
                        ~Day.span(first, week.periodOf(slot) + instance.length(pinned) - first);
            }
        }
    }

    private void cut(int event, Cut cut) {
        if (!cut.roomsLost.isEmpty() || !Arrays.equals(cut.startsLeft, usable[event])) {
            cuts.get(event).add(cut);
        }
    }

    private boolean mayBeFree(Term term, int slot, int room, Effort effort) {
        return open(term.events[0], slot, room) && (!effort.spend(1) || free(term, slot, room));
    }

    private boolean free(Term term, int slot, int room) {
        triedSlot = slot;
        triedRoom = room;
        return scorer.total(term) == 0;
    }

    private int[] keep(int[] starts, IntPredicate slots) {
        int[] kept = new int[starts.length];
        for (int slot : slots(starts)) {
            kept[week.dayOf(slot)] |= slots.test(slot) ? 1 << week.periodOf(slot) : 0;
        }
        return kept;
    }

    private static <T> List<List<T>> lists(int count) {
        return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    }
}
