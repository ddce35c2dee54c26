package org.pbls.model;

import static org.pbls.model.TimetableView.NONE;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Scores one assignment from the rules alone. It is the reference that the incremental tables are checked against. */
final class Scorer {
    private final Instance instance;
    private final Assignment assignment;
    private final TermScorer terms;
    private final Map<String, Integer> rules = new LinkedHashMap<>();
    private final Map<String, Integer> broken = new LinkedHashMap<>();
    private int hard;
    private int unplaced;
    private int distance;
    private int lastSlot;
    private int consecutive;
    private int singleClass;

    Scorer(Instance instance, Assignment assignment) {
        this.instance = instance;
        this.assignment = assignment;
        terms = new TermScorer(instance, assignment);
    }

    Score score() {
        scoreEvents();
        for (int[] events : instance.eventsOf) {
            countOverlaps(events);
            scoreDays(events, 1);
        }
        for (int[] events : instance.exclusive) {
            countOverlaps(events);
        }
        Groups groups = instance.groups();
        IntStream.range(0, groups.count()).forEach(group -> scoreDays(groups.eventsOf[group], groups.unnamed[group]));
        Objective weights = instance.objective();
        int moved = weights.earlier().map(this::movedSince).orElse(0);
        int paper = weights.lastSlot() * lastSlot
                + weights.consecutive() * consecutive
                + weights.singleClass() * singleClass;
        int penalty = paper + scoreRules(Ranking.MAX_PENALTY - paper - moved * weights.stability());
        return new Score(
                hard,
                unplaced,
                distance,
                lastSlot,
                consecutive,
                singleClass,
                penalty,
                moved,
                moved * weights.stability(),
                rules,
                broken);
    }

    private int scoreRules(int spare) {
        instance.rules().forEach(use -> rules.put(use.rule(), 0));
        int points = 0;
        for (Term term : instance.terms()) {
            long cost = (long) term.weight * terms.total(term);
            if (cost > (term.use.required() ? Ranking.MAX_PENALTY - hard : spare - points)) {
                throw RuleFault.tooDear(term.use);
            }
            rules.merge(term.use.rule(), (int) cost, Integer::sum);
            if (!term.use.required()) {
                points += (int) cost;
            } else if (cost > 0) {
                hard += (int) cost;
                broken.merge(term.use.rule(), (int) cost, Integer::sum);
            }
        }
        return points;
    }

    private int movedSince(Assignment earlier) {
        int moved = 0;
        for (int event = 0; event < instance.events(); event++) {
            boolean inBoth = earlier.slotOf(event) != NONE && assignment.slotOf(event) != NONE;
            moved += count(inBoth
                    && (earlier.slotOf(event) != assignment.slotOf(event)
                            || earlier.roomOf(event) != assignment.roomOf(event)));
        }
        return moved;
    }

    private void scoreEvents() {
        BitSet taken = new BitSet(instance.slots() * instance.rooms());
        for (int event = 0; event < instance.events(); event++) {
            int slot = assignment.slotOf(event);
            if (slot == NONE) {
                unplaced++;
                distance += instance.size(event);
                continue;
            }
            int room = assignment.roomOf(event);
            hard += count(!instance.suits(event, room)) + count(!instance.available(event, slot));
            for (int held = slot; held < slot + periodsHeld(event) && room != NONE; held++) {
                hard += count(taken.get(held * instance.rooms() + room)) + count(!instance.roomOpen(room, held));
                taken.set(held * instance.rooms() + room);
            }
            for (int later : instance.successors[event]) {
                int laterSlot = assignment.slotOf(later);
                hard += count(laterSlot != NONE && laterSlot < slot + periodsHeld(event));
            }
        }
    }

    /** Counts each period of these events that another of them has taken already. */
    private void countOverlaps(int[] events) {
        for (int event : events) {
            hard += periodsHeld(event);
        }
        for (int busy : terms.daysOf(events)) {
            hard -= Integer.bitCount(busy);
        }
    }

    private void scoreDays(int[] events, int people) {
        for (int busy : terms.daysOf(events)) {
            lastSlot += people * (busy >>> (instance.week().periods() - 1));
            consecutive += people * Integer.bitCount(busy & busy >>> 1 & busy >>> 2);
            singleClass += people * count(Integer.bitCount(busy) == 1);
        }
    }

    /** An event that runs past its day's end has broken its availability, and is cut off there. */
    private int periodsHeld(int event) {
        Week week = instance.week();
        int slot = assignment.slotOf(event);
        return slot == NONE ? 0 : Math.min(instance.length(event), week.periods() - week.periodOf(slot));
    }

    private static int count(boolean violated) {
        return violated ? 1 : 0;
    }
}
