package org.pbls.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line-up resolved to the services that are there now. Immutable.
 *
 * @param construction null if it is missing, or if nothing needs it
 * @param problem null only in a cast that is empty
 * @param missing what the run cannot go on without, in words; empty if nothing
 */
record Cast(
        @Nullable Seat construction,
        @Nullable Seat controller,
        @Nullable Seat search,
        List<Seat> neighbourhoods,
        List<Seat> shakes,
        @Nullable Problem problem,
        EngineSettings settings,
        List<String> missing) {

    /** Holds no component. */
    static Cast empty(EngineSettings settings) {
        return new Cast(null, null, null, List.of(), List.of(), null, settings, List.of());
    }

    boolean complete() {
        return missing.isEmpty();
    }

    Cast withConstruction(@Nullable Seat other) {
        return new Cast(other, controller, search, neighbourhoods, shakes, problem, settings, missing);
    }

    List<Seat> seats() {
        List<Seat> seats = new ArrayList<>();
        Stream.of(construction, controller, search).filter(Objects::nonNull).forEach(seats::add);
        seats.addAll(neighbourhoods);
        seats.addAll(shakes);
        return seats;
    }

    /** Returns the components, apart from the construction. */
    List<Provider> searchers() {
        return seats().stream()
                .filter(seat -> seat != construction)
                .map(seat -> seat.provider)
                .distinct()
                .toList();
    }
}
