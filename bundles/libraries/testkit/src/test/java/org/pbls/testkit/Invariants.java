package org.pbls.testkit;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pbls.model.Assignment;
import org.pbls.model.Groups;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Pin;

/** The hard constraints, worked out from the facts that an instance was given and none of its tables. */
final class Invariants {
    private final Instance instance;
    private final boolean[][] clash;
    private final boolean[][] mayStart;
    private final int[][] rooms;

    Invariants(Instance instance, IntPredicate anySize) {
        this.instance = instance;
        int events = instance.events();
        clash = new boolean[events][events];
        mayStart = new boolean[events][instance.slots()];
        rooms = new int[events][];
        List<Set<String>> needs = new ArrayList<>();
        for (int event = 0; event < events; event++) {
            rooms[event] = findRooms(event, anySize.test(event));
            needs.add(needsOf(event));
            int[] groups = groupsThatBind(event);
            for (int slot = 0; slot < instance.slots(); slot++) {
                mayStart[event][slot] = findIfMayStart(event, slot, groups);
            }
        }
        for (int a = 0; a < events; a++) {
            for (int b = 0; b < events; b++) {
                clash[a][b] = a != b
                        && (!Collections.disjoint(needs.get(a), needs.get(b))
                                || has(instance.successorsOf(a), b)
                                || has(instance.successorsOf(b), a));
            }
        }
    }

    boolean clash(int event, int other) {
        return clash[event][other];
    }

    /** Tells whether an event could start in a slot of an empty timetable. */
    boolean usable(int event, int slot) {
        return mayStart[event][slot]
                && (!instance.needsRoom(event)
                        || Arrays.stream(rooms[event]).anyMatch(room -> open(event, slot, room)));
    }

    /** Lists the events that clash with an event, and would overlap it in a slot. */
    List<Integer> clashing(Assignment places, int event, int slot) {
        return IntStream.range(0, instance.events())
                .filter(other -> clash[event][other] && overlap(event, slot, other, places.slotOf(other)))
                .boxed()
                .toList();
    }

    boolean inOrder(Assignment places, int event, int slot) {
        return Arrays.stream(instance.successorsOf(event)).allMatch(later -> before(event, slot, places.slotOf(later)))
                && Arrays.stream(instance.predecessorsOf(event))
                        .allMatch(earlier -> before(earlier, places.slotOf(earlier), slot));
    }

    /** Lists the rooms that an event could have in a slot while no event moves but one that leaves. */
    List<Integer> freeRooms(Assignment places, int event, int slot, int leaving) {
        return Arrays.stream(rooms[event])
                .filter(room -> open(event, slot, room))
                .filter(room -> IntStream.range(0, instance.events())
                        .noneMatch(other -> other != leaving
                                && places.roomOf(other) == room
                                && overlap(event, slot, other, places.slotOf(other))))
                .boxed()
                .toList();
    }

    boolean timesHold(Assignment places) {
        return placed(places)
                .allMatch(event -> mayStart[event][places.slotOf(event)]
                        && inOrder(places, event, places.slotOf(event))
                        && clashing(places, event, places.slotOf(event)).isEmpty());
    }

    boolean hold(Assignment places) {
        return timesHold(places)
                && placed(places)
                        .allMatch(event -> instance.needsRoom(event)
                                ? has(rooms[event], places.roomOf(event))
                                        && open(event, places.slotOf(event), places.roomOf(event))
                                        && alone(places, event)
                                : places.roomOf(event) == NONE);
    }

    /** Tells whether some choice of rooms seats the placed events, by trying all. For few rooms and short events. */
    boolean seatable(Assignment places, int slot) {
        int[] guests = placed(places)
                .filter(event -> places.slotOf(event) == slot && instance.needsRoom(event))
                .toArray();
        return seat(guests, 0, slot, new HashSet<>());
    }

    private boolean seat(int[] guests, int next, int slot, Set<Integer> taken) {
        if (next == guests.length) {
            return true;
        }
        for (int room : rooms[guests[next]]) {
            if (instance.roomOpen(room, slot) && taken.add(room)) {
                if (seat(guests, next + 1, slot, taken)) {
                    return true;
                }
                taken.remove(room);
            }
        }
        return false;
    }

    private boolean alone(Assignment places, int event) {
        return placed(places)
                .noneMatch(other -> other != event
                        && places.roomOf(other) == places.roomOf(event)
                        && overlap(event, places.slotOf(event), other, places.slotOf(other)));
    }

    private IntStream placed(Assignment places) {
        return IntStream.range(0, instance.events()).filter(event -> places.slotOf(event) != NONE);
    }

    private boolean before(int event, int slot, int later) {
        return slot == NONE || later == NONE || slot + instance.length(event) <= later;
    }

    private boolean overlap(int event, int slot, int other, int start) {
        return !before(event, slot, start) && !before(other, start, slot);
    }

    private boolean open(int event, int slot, int room) {
        return IntStream.range(slot, slot + instance.length(event))
                .allMatch(held -> held < instance.slots() && instance.roomOpen(room, held));
    }

    private int[] findRooms(int event, boolean anySize) {
        int pinned = instance.pin(event).room();
        int[] allowed = instance.allowedRooms(event);
        return IntStream.range(0, instance.needsRoom(event) ? instance.rooms() : 0)
                .filter(room -> anySize || instance.capacity(room) >= instance.size(event))
                .filter(room -> (pinned == NONE || pinned == room) && (allowed.length == 0 || has(allowed, room)))
                .filter(room -> IntStream.range(0, instance.features())
                        .allMatch(feature -> !instance.requires(event, feature) || instance.offers(room, feature)))
                .toArray();
    }

    /** Names all that an event has to itself while it lasts. */
    private Set<String> needsOf(int event) {
        Set<String> needs = new HashSet<>(Set.of("name " + instance.labels().name(Labels.Kind.EVENT, event)));
        Arrays.stream(instance.studentsOf(event)).forEach(student -> needs.add("student " + student));
        Arrays.stream(instance.teachers().of(event)).forEach(teacher -> needs.add("teacher " + teacher));
        attending(event).forEach(group -> {
            needs.add("group " + group);
            Arrays.stream(instance.groups().studentsOf(group)).forEach(student -> needs.add("student " + student));
        });
        if (rooms[event].length == 1) {
            needs.add("room " + rooms[event][0]);
        }
        return needs;
    }

    private IntStream attending(int event) {
        return Arrays.stream(instance.groups().of(event)).flatMap(this::within);
    }

    private IntStream within(int group) {
        return IntStream.concat(
                IntStream.of(group),
                Arrays.stream(instance.groups().partsOf(group)).flatMap(this::within));
    }

    /** A group's absence binds an event that anyone within it attends. */
    private int[] groupsThatBind(int event) {
        Groups groups = instance.groups();
        int[] attending = attending(event).toArray();
        int[] students = instance.studentsOf(event);
        return IntStream.range(0, groups.count())
                .filter(group -> within(group)
                        .anyMatch(part -> has(attending, part)
                                || Arrays.stream(groups.studentsOf(part)).anyMatch(member -> has(students, member))))
                .toArray();
    }

    private boolean findIfMayStart(int event, int slot, int[] groups) {
        int periods = instance.week().periods();
        Pin pin = instance.pin(event);
        boolean may = slot % periods + instance.length(event) <= periods
                && (pin.day() == NONE || pin.day() == slot / periods)
                && (pin.period() == NONE || pin.period() == slot % periods);
        for (int held = slot; may && held < slot + instance.length(event); held++) {
            may = instance.hasSlot(held) && !instance.forbids(event, held);
            for (int teacher : instance.teachers().of(event)) {
                may &= instance.teachers().available(teacher, held);
            }
            for (int group : groups) {
                may &= !instance.groups().forbids(group, held);
            }
        }
        return may;
    }

    private static boolean has(int[] values, int wanted) {
        return Arrays.stream(values).anyMatch(value -> value == wanted);
    }
}
