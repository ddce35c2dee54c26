package org.pbls.api.solver;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A change to a run's line-up, made all at once. Naming a component that was set aside gives it another try. Immutable.
 *
 * @param search the local search to use from now on, or null to keep it
 * @param controller the controller to use from now on, or null to keep it
 * @param add neighbourhoods to bring in; each joins the shakes or the improving neighbourhoods, by its role
 * @param remove neighbourhoods or shakes to take out
 * @param settings new parameter values by {@code component.parameter}
 */
public record Swap(
        @Nullable String search,
        @Nullable String controller,
        List<String> add,
        List<String> remove,
        Map<String, String> settings) {

    /** Copies the collections. */
    public Swap {
        add = List.copyOf(add);
        remove = List.copyOf(remove);
        settings = Map.copyOf(settings);
    }

    /** Returns the swap to another local search. */
    public static Swap toSearch(String name) {
        return new Swap(name, null, List.of(), List.of(), Map.of());
    }

    /** Returns the swap that brings a neighbourhood in. */
    public static Swap adding(String name) {
        return new Swap(null, null, List.of(name), List.of(), Map.of());
    }

    /** Returns the swap that takes a neighbourhood out. */
    public static Swap removing(String name) {
        return new Swap(null, null, List.of(), List.of(name), Map.of());
    }

    /** Returns the swap that sets one {@code component.parameter}. */
    public static Swap setting(String key, String value) {
        return new Swap(null, null, List.of(), List.of(), Map.of(key, value));
    }
}
