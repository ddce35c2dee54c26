package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Tries every way to place a few events in an empty timetable, for one in which some terms cost nothing. Good for one search. */
final class Exhaustion {
    enum Verdict {
        POSSIBLE,
        IMPOSSIBLE,
        /** The effort ran out. */
        OPEN
    }

    /** Terms without hints are asked only once all is placed, so more ways than this are not begun. */
    private static final double MOST_WAYS = 3e6;

    private static final int[] NOWHERE = {NONE};

    private final Instance instance;
    private final Confines confines;
    private final int[] events;
    private final BitSet[] clashes;
    private final List<Term> terms;
    private final TermScorer scorer;
    private final Effort effort;

    // By position among the events. What no term asks about is not chosen.
    private final int[][] slotChoices;
    private final int[][] roomChoices;
    private final int[] slots;
    private final int[] rooms;

    /** The positions, those with the fewest choices first. */
    private final int[] order;

    /** By set of days in use: how many more it takes to reach a set that the hints allow. Empty if there are none. */
    private final int[] daysToGo;

    Exhaustion(
            Instance instance,
            Confines confines,
            int[] events,
            BitSet[] clashes,
            Spread spread,
            List<Use> uses,
            List<Term> terms,
            Effort effort) {
        this.instance = instance;
        this.confines = confines;
        this.events = events;
        this.clashes = clashes;
        this.terms = terms;
        this.effort = effort;
        boolean timed = terms.stream().anyMatch(Term::readsTimes);
        boolean housed = terms.stream().anyMatch(Term::readsRooms);
        slotChoices = new int[events.length][];
        roomChoices = new int[events.length][];
        Arrays.setAll(slotChoices, i -> timed ? confines.slots(spread.starts[i]) : NOWHERE);
        Arrays.setAll(
                roomChoices, i -> housed && instance.needsRoom(events[i]) ? confines.rooms(events[i], uses) : NOWHERE);
        slots = new int[events.length];
        Arrays.fill(slots, NONE);
        rooms = slots.clone();
        scorer = new TermScorer(
                instance,
                event -> slots[Arrays.binarySearch(events, event)],
                event -> rooms[Arrays.binarySearch(events, event)]);
        order = IntStream.range(0, events.length)
                .boxed()
                .sorted(Comparator.comparingInt(this::choices))
                .mapToInt(Integer::intValue)
                .toArray();
        daysToGo = timed && spread.hinted ? daysToGo(spread.daySets) : new int[0];
    }

    /** Tells whether there is any hope of getting through. */
    boolean worthTrying() {
        return Arrays.stream(order).mapToDouble(this::choices).reduce(1, (a, b) -> a * b) <= MOST_WAYS
                || terms.stream().anyMatch(term -> term.hints.lasting())
                || (daysToGo.length > 0 && terms.stream().anyMatch(Term.Scope.class::isInstance));
    }

    Verdict search() {
        return placeFrom(0, 0);
    }

    private Verdict placeFrom(int depth, int days) {
        if (depth == order.length) {
            return Verdict.POSSIBLE;
        }
        int at = order[depth];
        for (int slot : slotChoices[at]) {
            int used = slot == NONE ? days : days | 1 << instance.week().dayOf(slot);
            if (daysToGo.length > 0 && daysToGo[used] >= order.length - depth) {
                continue;
            }
            for (int room : roomChoices[at]) {
                if (!effort.spend(1L + (long) depth * terms.size())) {
                    return Verdict.OPEN;
                }
                slots[at] = slot;
                rooms[at] = room;
                Verdict verdict = fits(depth) && unbroken(depth) ? placeFrom(depth + 1, used) : Verdict.IMPOSSIBLE;
                if (verdict != Verdict.IMPOSSIBLE) {
                    return verdict;
                }
            }
        }
        slots[at] = NONE;
        rooms[at] = NONE;
        return Verdict.IMPOSSIBLE;
    }

    /** Tells whether the event at a depth is clear of those before it. */
    private boolean fits(int depth) {
        int at = order[depth];
        if (slots[at] == NONE) {
            return true;
        }
        for (int i = 0; i < depth; i++) {
            int other = order[i];
            if (slots[at] < slots[other] + instance.length(events[other])
                    && slots[other] < slots[at] + instance.length(events[at])
                    && (clashes[at].get(other) || (rooms[at] != NONE && rooms[at] == rooms[other]))) {
                return false;
            }
        }
        return rooms[at] == NONE || confines.open(events[at], slots[at], rooms[at]);
    }

    private boolean unbroken(int depth) {
        for (Term term : terms) {
            if ((depth == order.length - 1 || term.hints.lasting()) && scorer.total(term) > 0) {
                return false;
            }
        }
        return true;
    }

    private int choices(int at) {
        return slotChoices[at].length * roomChoices[at].length;
    }

    private int[] daysToGo(BitSet allowed) {
        int[] toGo = new int[1 << instance.week().days()];
        for (int days = toGo.length - 1; days >= 0; days--) {
            toGo[days] = allowed.get(days) ? 0 : Week.MAX_SLOTS;
            for (int day = 1; day < toGo.length; day <<= 1) {
                toGo[days] = Math.min(toGo[days], toGo[days | day] + 1);
            }
        }
        return toGo;
    }
}
