package org.pbls.fet;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.pbls.api.InputException;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;

/** Reads a timetable from the times and rooms that a file locks. */
final class LockReader {
    private final School school;
    private final Instance instance;
    private final boolean earlier;
    private final Consumer<String> notes;
    private final int[] slots;
    private final int[] rooms;
    private final List<String> leftOut = new ArrayList<>();

    /** In an earlier timetable, what the instance no longer has is left out. Otherwise it is refused. */
    LockReader(School school, Instance instance, boolean earlier, Consumer<String> notes) {
        this.school = school;
        this.instance = instance;
        this.earlier = earlier;
        this.notes = notes;
        slots = new int[instance.events()];
        Arrays.fill(slots, UNPLACED);
        rooms = slots.clone();
    }

    Assignment read(Element root) {
        Lock.allIn(root).forEach(this::takeOrLeave);
        if (earlier && root.name.equalsIgnoreCase("fet") && !Lock.restOf(root).equals(Lock.restOf(school.root))) {
            notes.accept(root.place() + ": its data differ from the instance's, and only its locks are read");
        }
        if (!leftOut.isEmpty()) {
            notes.accept(leftOut.get(0) + "; it is left out"
                    + (leftOut.size() > 1 ? ", with " + (leftOut.size() - 1) + " more" : ""));
        }
        int unneeded = 0;
        BitSet standIns = new BitSet();
        for (int event : IntStream.range(0, slots.length)
                .boxed()
                .sorted(Comparator.comparingInt(each -> slots[each]))
                .toList()) {
            if (slots[event] == UNPLACED || !instance.needsRoom(event)) {
                unneeded += slots[event] != UNPLACED && rooms[event] != UNPLACED ? 1 : 0;
                rooms[event] = UNPLACED;
            } else if (rooms[event] == UNPLACED) {
                rooms[event] = standInFor(event, standIns);
                slots[event] = rooms[event] == UNPLACED ? UNPLACED : slots[event];
            }
        }
        long unplaced = Arrays.stream(slots).filter(slot -> slot == UNPLACED).count();
        if (unplaced > 0) {
            notes.accept(root.place() + ": " + unplaced + " of " + slots.length
                    + " activities have no locked time, or lack a room that they need, and count as unplaced");
        }
        if (unneeded > 0) {
            notes.accept(root.place() + ": the rooms of " + unneeded
                    + " activities are passed over, as no constraint gives those a room");
        }
        return Assignment.of(slots, rooms);
    }

    private void takeOrLeave(Lock lock) {
        try {
            school.activity(lock.id()).ifPresent(activity -> {
                int[] places = lock.day().isPresent() ? slots : rooms;
                int place = lock.day()
                        .map(day -> school.slot(day, lock.place()))
                        .orElseGet(() -> school.rooms.of(lock.place()));
                if (places[activity.event()] != UNPLACED && places[activity.event()] != place) {
                    throw lock.place().error("activity " + activity.id() + " is locked in two places");
                }
                places[activity.event()] = place;
            });
        } catch (InputException e) {
            if (!earlier) {
                throw e;
            }
            leftOut.add(String.valueOf(e.getMessage()));
        }
    }

    /** Returns a stand-in for no room that is free, if the event may go without one. The set has a bit for each stand-in and slot. */
    private int standInFor(int event, BitSet taken) {
        for (int room : instance.allowedRooms(event)) {
            int first = (room - school.rooms.size()) * instance.slots() + slots[event];
            if (room >= school.rooms.size() && !taken.get(first)) {
                taken.set(first, first + instance.length(event));
                return room;
            }
        }
        return UNPLACED;
    }
}
