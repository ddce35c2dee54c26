package org.pbls.api.solver;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The components of a run, by name. Immutable.
 *
 * @param construction builds the first timetable
 * @param controller decides which timetable to improve next
 * @param search the local search
 * @param neighbourhoods what the local search draws from; {@link #ALL} stands for every improving neighbourhood
 * @param shakes what the controller shakes with; {@link #ALL} stands for every shaking neighbourhood
 * @param settings parameter values by {@code component.parameter}, for those that are not at their default
 */
public record LineUp(
        String construction,
        String controller,
        String search,
        List<String> neighbourhoods,
        List<String> shakes,
        Map<String, String> settings) {

    /** In a list of neighbourhoods or shakes: all that there are, including those deployed later. */
    public static final String ALL = "all";

    /** Copies the collections. */
    public LineUp {
        neighbourhoods = List.copyOf(neighbourhoods);
        shakes = List.copyOf(shakes);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }
}
