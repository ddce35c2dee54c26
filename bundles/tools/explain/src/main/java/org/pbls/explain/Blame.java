package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Objective;
import org.pbls.model.Person;
import org.pbls.model.Week;

/** Shares the paper's three constraints out among events, and among students and groups. Either way the shares add up to the whole. */
final class Blame {
    /** One event's, student's or group's part of each soft constraint, unweighted. */
    static final class Share {
        final int number;
        final String name;
        int lastSlot;
        int consecutive;
        int singleClass;

        Share(int number, String name) {
            this.number = number;
            this.name = name;
        }

        int penalty(Objective objective) {
            return objective.lastSlot() * lastSlot
                    + objective.consecutive() * consecutive
                    + objective.singleClass() * singleClass;
        }

        void add(boolean last, boolean thirdInRow, boolean alone, int people) {
            lastSlot += last ? people : 0;
            consecutive += thirdInRow ? people : 0;
            singleClass += alone ? people : 0;
        }
    }

    final List<Share> events;
    final List<Share> students;

    /** For their members who are neither named as students nor in one of their parts. */
    final List<Share> groups;

    /** A point goes to the class that is last, third in a row or alone. */
    Blame(Instance instance, Assignment timetable) {
        List<Share> byEvent = IntStream.range(0, instance.events())
                .mapToObj(event -> new Share(event, instance.labels().event(event)))
                .toList();
        List<Share> byStudent = sharesOf(Labels.Kind.STUDENT, instance, timetable, byEvent);
        List<Share> byGroup = sharesOf(Labels.Kind.GROUP, instance, timetable, byEvent);
        events = worstFirst(byEvent, instance.objective());
        students = worstFirst(byStudent, instance.objective());
        groups = worstFirst(byGroup, instance.objective());
    }

    private static List<Share> sharesOf(
            Labels.Kind kind, Instance instance, Assignment timetable, List<Share> byEvent) {
        return IntStream.range(0, instance.count(kind))
                .mapToObj(index -> shareOf(instance.person(kind, index), instance, timetable, byEvent))
                .toList();
    }

    /** Adds it to the shares of their events too. */
    private static Share shareOf(Person person, Instance instance, Assignment timetable, List<Share> byEvent) {
        Week week = instance.week();
        Map<Integer, Integer> bySlot = new HashMap<>();
        for (int event : person.events()) {
            if (timetable.slotOf(event) != NONE) {
                Periods.held(instance, event, timetable.slotOf(event)).forEach(slot -> bySlot.putIfAbsent(slot, event));
            }
        }
        int[] busy = new int[week.days()];
        bySlot.keySet().forEach(slot -> busy[week.dayOf(slot)]++);
        Share own = new Share(person.index(), person.name());
        bySlot.forEach((slot, event) -> {
            boolean last = week.periodOf(slot) == week.periods() - 1;
            boolean third = week.periodOf(slot) >= 2 && bySlot.containsKey(slot - 1) && bySlot.containsKey(slot - 2);
            boolean alone = busy[week.dayOf(slot)] == 1;
            own.add(last, third, alone, person.headcount());
            byEvent.get(event).add(last, third, alone, person.headcount());
        });
        return own;
    }

    private static List<Share> worstFirst(List<Share> shares, Objective objective) {
        return shares.stream()
                .filter(share -> share.penalty(objective) > 0)
                .sorted(Comparator.comparingInt(share -> -share.penalty(objective)))
                .toList();
    }
}
