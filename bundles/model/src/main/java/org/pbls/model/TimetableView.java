package org.pbls.model;

import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A live, read-only view of a timetable that breaks no hard constraint, though it may leave events out and break required rules. It answers what
 * a good proposal needs to know, in constant time unless a method says otherwise, and never allocates.
 *
 * <p>Two events <em>clash</em> if they can never overlap: they have a student, a group, a teacher or a name in common, one must come before the
 * other, or the same single room is the only one that suits each of them.
 *
 * <p>An event's slot is the one that it starts in. A question about an event and a slot is about its starting there.
 *
 * <p>Confined to the search thread that it was given to.
 */
@ProviderType
public interface TimetableView {
    /** Stands for no event, no slot or no room. */
    int NONE = Assignment.UNPLACED;

    /** Returns the problem that this is a timetable for. */
    Instance instance();

    /** Returns the day of a slot. */
    int dayOf(int slot);

    /** Returns an event's slot, or {@link #NONE} if it is left out. */
    int slotOf(int event);

    /** Returns an event's room, or {@link #NONE} if it is left out or {@linkplain Instance#needsRoom needs none}. */
    int roomOf(int event);

    /** Returns the event that is in a room during a slot, or {@link #NONE} if it is free or {@linkplain Instance#roomOpen closed}. */
    int occupant(int slot, int room);

    /** Returns the number of events that start in a slot. */
    int countIn(int slot);

    /** Returns one of a slot's events, for an index below {@link #countIn}. The order changes as events move. */
    int eventIn(int slot, int index);

    /** Returns the number of events left out. */
    int unplaced();

    /** Returns one of the events left out, for an index below {@link #unplaced}. The order changes as events move. */
    int unplacedEvent(int index);

    /** Tells whether two events clash. No event clashes with itself. */
    boolean clash(int event, int other);

    /** Returns the number of events that clash with an event and would overlap it in a slot. */
    int clashes(int event, int slot);

    /** Returns the event in a slot that clashes with an event if there is exactly one, and otherwise {@link #NONE}. */
    int soleClash(int event, int slot);

    /**
     * Lists the events that {@link #clashes} counts, and returns their number. Takes a step for every 64 events of the instance, at
     * worst.
     *
     * @param into has room for them all, as one with a place for each of the instance's events has
     */
    int listClashes(int event, int slot, int[] into);

    /** Tells whether an event may be held in a slot at all, as {@link Instance#usable} does. */
    boolean available(int event, int slot);

    /**
     * Returns the slots worth trying for an event: those available to it in which at most one event clashes with it,
     * its own slot included.
     *
     * @param word 0 for slots 0 to 63, 1 for the next 64, and so on
     * @return a set in which bit {@code i} stands for slot {@code 64 * word + i}
     */
    long promisingSlots(int event, int word);

    /**
     * Tells whether an event in a slot would follow its predecessors and precede its successors, where they are now.
     * Takes time in proportion to their number.
     */
    boolean inOrder(int event, int slot);

    /** Returns a free room of a slot that suits an event for as long as it lasts, or {@link #NONE}. */
    int freeRoom(int event, int slot);

    /**
     * Tells whether a slot has a room for one more event, if its other events may change rooms. Takes time in
     * proportion to the number of rooms, at worst. With long events it may miss a way to make room.
     *
     * @param leaving an event whose room in that slot counts as free, or {@link #NONE}
     */
    boolean hasRoom(int event, int slot, int leaving);

    /**
     * Returns what a class in a slot adds to the penalty of an event's people, with the rest of their day as it is.
     * It is negative where the class joins one that was alone in its day.
     *
     * <p>If no two of the slots that a move enters or leaves are on the same day, then the move changes the penalty by
     * exactly the sum of this value over the slots entered, minus the sum over the slots left, apart
     * from the costs of rooms and those of {@link #ruleChange}, and if no event is long. For a long event, this takes time in
     * proportion to its people.
     */
    int penaltyAt(int event, int slot);

    /**
     * Like {@link #penaltyAt}, but as if the event had first left its own slot. The two differ only on the event's own
     * day, where this takes time in proportion to its students.
     */
    int penaltyAfterMove(int event, int slot);

    /**
     * Returns what moving one event to a slot, or out with {@link #NONE}, would add to the price besides {@link #penaltyAt}
     * and rooms. Those are the costs that no table holds: scopes of times, weeks, very long days and required rules. It calls the
     * rules, and is 0 at once in an instance that has none.
     */
    double ruleChange(int event, int slot);

    /** Returns the most that another slot could save an event in those costs, and in scopes of both times and rooms. */
    double ruleShare(int event);

    /**
     * Returns a random event that may have a part in a breach of a rule, or {@link #NONE} if there is no breach. Only the costs of
     * {@link #ruleChange} and of scopes of rooms count.
     *
     * @param required whether to look at the required rules, or at the weighted ones
     */
    int suspect(boolean required, RandomGenerator random);

    /** Returns the breaches of required rules. */
    int brokenRules();

    /** Returns what the search charges for each of those, in penalty points. */
    double rulePrice();

    /** Returns an event's share of the penalty: how far the penalty would fall if it were left out. */
    int penaltyOf(int event);

    /** Returns what the search charges for leaving an event out, in penalty points. */
    double absencePrice(int event);

    /** Returns the penalty of the placed events. Here and in all prices, that includes any charge for moving them. */
    int penalty();

    /**
     * Returns a number that orders timetables of one instance as their {@link Score}s do; lower is better. It equals
     * the penalty when every event is placed and no required rule is broken, and has no other meaning.
     */
    long cost();

    /** Returns a number that changes whenever the timetable does, to tell when something worked out from it is stale. */
    long version();

    /** Returns an immutable copy of the slots and rooms. Unlike the other methods, this allocates. */
    Assignment snapshot();
}
