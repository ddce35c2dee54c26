package org.pbls.model;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Takes the costs that a rule states. Each is a function that counts, from scratch, how often something is wrong: there is
 * no delta and no undo. The model applies the weight, and keeps the total up to date.
 *
 * <p>A function must give 0 or more, depend on nothing but its argument, and cope with events that are left out. It is
 * called millions of times a second, by several threads, so it should neither allocate nor keep state.
 *
 * <p>A {@link #scope} can say anything. The other shapes are ways to be faster.
 */
@ProviderType
public interface Terms {
    /** Charges for each of a person's days, by its busy periods. {@link Day} counts things in those. */
    void eachDay(Person person, IntUnaryOperator cost);

    /** Charges for one of a person's days, by its busy periods. */
    void day(Person person, int day, IntUnaryOperator cost);

    /** Charges for a person's week, by the busy periods of each day. The function must not change the array. */
    void week(Person person, ToIntFunction<int[]> cost);

    /** Charges for the slot that an event starts in. It is asked only about those that are available to the event. */
    void slot(int event, IntUnaryOperator cost);

    /** Charges for an event's room. An event that has none costs nothing. */
    void room(int event, IntUnaryOperator cost);

    /** Charges for when and where some events are. It is asked again only when one of them moves. */
    void scope(int[] events, ToIntFunction<Layout> cost);

    /** Like {@link #scope}, for a cost that rooms cannot change. */
    void timeScope(int[] events, ToIntFunction<Times> cost);

    /** Like {@link #scope}, for a cost that times cannot change. */
    void roomScope(int[] events, ToIntFunction<Rooms> cost);

    /** Returns terms whose costs count so many times, such as once for each of a group's members. */
    Terms times(int factor);

    /**
     * Returns terms that come with a promise: once a cost is above 0, placing the events that are left out cannot bring it
     * back to 0. It changes no score, and lets {@link Leeway} prove of larger scopes that a required rule cannot be kept.
     */
    Terms lasting();

    /**
     * Returns terms that come with a promise: whenever all of a cost's events are placed and it is 0, the days that they use,
     * as bits, pass a test. It serves the same end as {@link #lasting}.
     */
    Terms needingDays(IntPredicate days);

    /** Lets an event into rooms that are too small for it, for a rule that charges for that instead. */
    void waiveCapacity(int event);
}
