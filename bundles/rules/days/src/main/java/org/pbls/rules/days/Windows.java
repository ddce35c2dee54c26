package org.pbls.rules.days;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.pbls.model.Person;
import org.pbls.model.Terms;

/**
 * States a cost of a day's busy periods that also depends on a <em>window</em>: some periods of that day, as bits. All who
 * have the same window share one function, so that the model tabulates it once.
 */
final class Windows {
    private final Terms terms;
    private final IntBinaryOperator cost;
    private final Map<Integer, IntUnaryOperator> functions = new HashMap<>();

    /** The cost takes the busy periods and the window. It must be 0 for an empty window. */
    Windows(Terms terms, IntBinaryOperator cost) {
        this.terms = terms;
        this.cost = cost;
    }

    /** Charges for a person's days, given the window of each. */
    void charge(Person person, int[] windows) {
        if (Arrays.stream(windows).allMatch(window -> window == windows[0])) {
            terms.eachDay(person, within(windows[0]));
            return;
        }
        for (int day = 0; day < windows.length; day++) {
            if (windows[day] != 0) {
                terms.day(person, day, within(windows[day]));
            }
        }
    }

    private IntUnaryOperator within(int window) {
        return functions.computeIfAbsent(window, key -> busy -> cost.applyAsInt(busy, window));
    }
}
