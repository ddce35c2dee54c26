package org.pbls.api;

import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;
import org.pbls.model.Assignment;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;

/**
 * One search thread's timetable, with the run's neighbourhoods and budget. The solver sees every change made here, and
 * keeps the best timetable that it ever held.
 *
 * <p>A <em>price</em> is what a move adds to the penalty, plus the absence prices of the events that it leaves out,
 * minus those of the events that it brings in, plus the price of the required rules that it breaks or mends. The heart of a local search is one line:
 *
 * <pre>{@code
 * while (moves-- > 0 && workspace.proceed()) {
 *     workspace.attempt(workspace.pick(), 0); // take any move that is no worse
 * }
 * }</pre>
 *
 * <p>Confined to its search thread. Drawing, pricing and accepting take no lock and do not allocate.
 */
@ProviderType
public interface Workspace {
    /** Returns the live view of this thread's timetable. */
    TimetableView timetable();

    /** Returns this thread's seeded generator, the only source of chance allowed. */
    RandomGenerator random();

    /**
     * A safe point: tells whether to go on. Says no once the budget is spent or the line-up has changed, and blocks
     * while the run is paused. A component that does not ask for several seconds counts as hung.
     */
    boolean proceed();

    /** Tells whether the run has a budget. For a construction, a limit on iterations alone does not count as one. */
    boolean bounded();

    /** Returns the share of the time or moves that is spent, from 0 to 1. It stays 0 if neither is limited. Within a {@link Portion}, it is the share of that. */
    double progress();

    /**
     * Returns the share of a larger budget that was spent on the first timetable before {@link #progress} began: by a job before its
     * server was restarted, or as a {@link Portion} says. A search that follows a schedule goes on from there. It is 0 in a new run,
     * and once the search, its parameters or the rules have been swapped.
     */
    double resumedAt();

    /**
     * Returns the number of neighbourhoods. It is at least 1, and constant during one call of an improver. A local search that asks
     * for it, a name or a weight in {@link LocalSearch#open} is opened again whenever neighbourhoods join or leave.
     */
    int neighbourhoods();

    /** Returns the name that users know a neighbourhood by. In a probe there is only a stand-in, {@code n0}. */
    String name(int neighbourhood);

    /** Returns a neighbourhood's weight in {@link #pick}. It is 0 for one that has no moves for this instance. */
    double weight(int neighbourhood);

    /**
     * Sets a neighbourhood's weight on this thread. A local search's weights last until it is changed or opened again, and end with its
     * {@link Portion}. A controller's last until it is changed, and are what each local search starts with. A weight that the user
     * sets replaces both. If all are 0, they count as equal. This takes time in proportion to the number of neighbourhoods.
     *
     * @throws IllegalArgumentException if it is negative, infinite or not a number
     */
    void setWeight(int neighbourhood, double weight);

    /** Returns a neighbourhood's index at random, in proportion to the weights. */
    int pick();

    /**
     * Draws a move from a neighbourhood and takes it if it is feasible and its price is at most the allowance. This is
     * faster than {@link #draw} and {@link #accept}, as no rooms are sought for a move that costs too much.
     *
     * @return whether a move was taken
     */
    boolean attempt(int neighbourhood, double allowance);

    /**
     * Takes a move of the caller's own if it is feasible and its price is at most the allowance.
     *
     * @return whether it was taken
     */
    boolean attempt(Move move, double allowance);

    /**
     * Draws a move from a neighbourhood and prices it without taking it.
     *
     * @return the price, or infinity if there was no move or it would break a hard constraint
     */
    double draw(int neighbourhood);

    /**
     * Takes the move that {@link #draw} has just priced.
     *
     * @throws IllegalStateException if there is no such move, or the timetable has changed since
     */
    void accept();

    /**
     * Returns the move of the latest {@link #draw} or {@link #attempt(int, double)}, if that found one. The next draw overwrites it, so
     * {@linkplain Move#copyFrom copy} one that is to be kept.
     */
    Move drawn();

    /**
     * Takes a move that was drawn earlier and kept, whatever its price is now. It counts in the statistics of the neighbourhood that
     * drew it, and not again in the budget.
     *
     * @return false, with nothing changed, if it would now break a hard constraint
     */
    boolean accept(Move kept, int neighbourhood);

    /**
     * Prices a move of the caller's own without taking it. That counts as a move; {@link #attempt(Move, double)} takes it.
     *
     * @return the price, or infinity if it would break a hard constraint
     */
    double price(Move move);

    /** Counts moves that the caller priced by its own means towards the run's total and budget. */
    void countMoves(int moves);

    /**
     * Sets what leaving an event out costs, in penalty points. Until it is set, and after a change of local search, it
     * is higher than any penalty.
     */
    void setAbsencePrice(int event, double price);

    /**
     * Sets what each breach of a required rule costs, in penalty points. Until it is set, and after a change of local
     * search, it is higher than any penalty.
     */
    void setRulePrice(double price);

    /**
     * Changes the stress of the required rules, by which the price of a breach is multiplied. Each place where one can be broken has
     * its own, such as one teacher's Monday, so that those which stay broken can be made dearer than the rest. It is 1 until
     * this is called, and after a change of local search.
     *
     * @param kept the share of its stress above 1 that each keeps, from 0 to 1
     * @param rise what is added where a rule is broken now, 0 or more
     */
    void stressRules(double kept, double rise);

    /**
     * Returns the one object that the calling component has in this run, through which its threads can work together.
     * It must be thread-safe, and is made anew when the component's parameters change. Not for the inner loop.
     */
    <T> T shared(Class<T> type, Supplier<T> factory);

    /** Remembers the timetable as it is now, in place of the one remembered before. */
    void mark();

    /** Returns to the timetable of the last {@link #mark}. */
    void revert();

    /** Replaces the timetable. An event whose place would break a hard constraint is left out. */
    void load(Assignment assignment);
}
