package org.pbls.explain;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Objective;
import org.pbls.model.Week;

/** Shares a timetable's penalty out among its events and its students. Either way the shares add up to the whole. */
final class Blame {
    /** One event's or student's part of each soft constraint, unweighted. */
    static final class Share {
        final String name;
        int lastSlot;
        int consecutive;
        int singleClass;

        Share(String name) {
            this.name = name;
        }

        int penalty(Objective objective) {
            return objective.lastSlot() * lastSlot
                    + objective.consecutive() * consecutive
                    + objective.singleClass() * singleClass;
        }

        void add(boolean last, boolean thirdInRow, boolean alone) {
            lastSlot += last ? 1 : 0;
            consecutive += thirdInRow ? 1 : 0;
            singleClass += alone ? 1 : 0;
        }
    }

    final List<Share> events;
    final List<Share> students;

    /** A point goes to the class that is last, third in a row or alone. */
    Blame(Instance instance, Assignment timetable) {
        Week week = instance.week();
        List<Share> byEvent = IntStream.range(0, instance.events())
                .mapToObj(event -> new Share(instance.labels().event(event)))
                .toList();
        List<Share> byStudent = new ArrayList<>();
        for (int student = 0; student < instance.students(); student++) {
            Share own = new Share(instance.labels().name(Labels.Kind.STUDENT, student));
            Map<Integer, Integer> bySlot = new HashMap<>();
            int[] classes = new int[week.days()];
            for (int event : instance.eventsOf(student)) {
                int slot = timetable.slotOf(event);
                if (slot != NONE && bySlot.putIfAbsent(slot, event) == null) {
                    classes[week.dayOf(slot)]++;
                }
            }
            bySlot.forEach((slot, event) -> {
                boolean last = week.periodOf(slot) == week.periods() - 1;
                boolean third =
                        week.periodOf(slot) >= 2 && bySlot.containsKey(slot - 1) && bySlot.containsKey(slot - 2);
                boolean alone = classes[week.dayOf(slot)] == 1;
                own.add(last, third, alone);
                byEvent.get(event).add(last, third, alone);
            });
            byStudent.add(own);
        }
        events = worstFirst(byEvent, instance.objective());
        students = worstFirst(byStudent, instance.objective());
    }

    private static List<Share> worstFirst(List<Share> shares, Objective objective) {
        return shares.stream()
                .filter(share -> share.penalty(objective) > 0)
                .sorted(Comparator.comparingInt(share -> -share.penalty(objective)))
                .toList();
    }
}
