package org.pbls.model;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * What a rule has promised about a term. It shortens proofs that the term cannot be 0, and changes no cost.
 *
 * @param lasting whether a cost above 0 stays so when more events are placed
 * @param days what the set of days in use satisfies whenever all the events are placed at no cost
 */
record Hints(boolean lasting, List<IntPredicate> days) {
    static final Hints NONE = new Hints(false, List.of());

    Hints asLasting() {
        return new Hints(true, days);
    }

    Hints with(IntPredicate more) {
        return new Hints(lasting, Stream.concat(days.stream(), Stream.of(more)).toList());
    }
}
