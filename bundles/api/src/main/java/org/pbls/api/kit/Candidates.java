package org.pbls.api.kit;

import static org.pbls.model.TimetableView.NONE;

import java.util.random.RandomGenerator;
import org.pbls.model.TimetableView;

/**
 * Draws slots and swap partners among those that no clash rules out. In a full timetable all but a few in a thousand
 * random moves clash, so drawing blindly would spend nearly all of the time on moves that cannot be made.
 */
public final class Candidates {
    private final TimetableView timetable;
    private final RandomGenerator random;
    private final int words;
    private final boolean anyLong;
    private final int[] found;

    /** Follows a timetable. */
    public Candidates(TimetableView timetable, RandomGenerator random) {
        this.timetable = timetable;
        this.random = random;
        words = (timetable.instance().slots() + Long.SIZE - 1) / Long.SIZE;
        anyLong = Places.anyLong(timetable.instance());
        found = new int
                [1
                        + Math.max(
                                timetable.instance().events(),
                                timetable.instance().slots())];
    }

    /** Returns a random slot that is open to an event and holds nothing that clashes with it, or {@code NONE}. */
    public int slotFor(int event, boolean ownSlotToo) {
        int excluded = ownSlotToo ? NONE : timetable.slotOf(event);
        int count = 0;
        for (int word = 0; word < words; word++) {
            for (long slots = timetable.promisingSlots(event, word); slots != 0; slots &= slots - 1) {
                int slot = word << 6 | Long.numberOfTrailingZeros(slots);
                found[count] = slot;
                count += slot != excluded && timetable.clashes(event, slot) == 0 ? 1 : 0;
            }
        }
        return any(count);
    }

    /** Returns a random promising slot of an event other than its own, or {@code NONE}. */
    public int promisingSlotFor(int event) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            for (long slots = timetable.promisingSlots(event, word); slots != 0; slots &= slots - 1) {
                found[count] = word << 6 | Long.numberOfTrailingZeros(slots);
                count += found[count] != timetable.slotOf(event) ? 1 : 0;
            }
        }
        return any(count);
    }

    /** Returns a random event with which a placed event can swap slots without a clash, or {@code NONE}. */
    public int partnerFor(int event, boolean ownSlotToo) {
        int own = timetable.slotOf(event);
        int count = 0;
        for (int word = 0; word < words && own != NONE; word++) {
            for (long slots = timetable.promisingSlots(event, word); slots != 0; slots &= slots - 1) {
                int slot = word << 6 | Long.numberOfTrailingZeros(slots);
                if (slot != own || ownSlotToo) {
                    count = addPartners(event, own, slot, count);
                }
            }
        }
        return any(count);
    }

    private int addPartners(int event, int own, int slot, int before) {
        int count = before;
        int sole = timetable.soleClash(event, slot);
        if (sole != NONE) {
            if (anyLong && timetable.slotOf(sole) != slot) {
                return count;
            }
            // The one clash that the partner may have in the event's slot is the event itself.
            found[count] = sole;
            return count + (int) (timetable.promisingSlots(sole, own >> 6) >>> own & 1);
        }
        for (int i = 0; i < timetable.countIn(slot); i++) {
            int other = timetable.eventIn(slot, i);
            if (timetable.clashes(other, own) == 0 && timetable.available(other, own) && other != event) {
                found[count++] = other;
            }
        }
        return count;
    }

    private int any(int count) {
        return count == 0 ? NONE : found[random.nextInt(count)];
    }
}
