package org.pbls.api.solver;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.model.Instance;
import org.pbls.model.Use;

/**
 * A change to a run's line-up and rules, made all at once. Naming a component that was set aside gives it another try. Immutable.
 *
 * @param search the local search to use from now on, or null to keep it
 * @param controller the controller to use from now on, or null to keep it
 * @param add neighbourhoods to bring in; each joins the shakes or the improving neighbourhoods, by its role
 * @param remove neighbourhoods or shakes to take out
 * @param settings new parameter values by {@code component.parameter}
 * @param addRules uses of rules to add, made for the run's instance
 * @param removeRules names of rules whose present uses all go
 */
public record Swap(
        @Nullable String search,
        @Nullable String controller,
        List<String> add,
        List<String> remove,
        Map<String, String> settings,
        List<Use> addRules,
        List<String> removeRules) {

    /** Copies the collections. */
    public Swap {
        add = List.copyOf(add);
        remove = List.copyOf(remove);
        settings = Map.copyOf(settings);
        addRules = List.copyOf(addRules);
        removeRules = List.copyOf(removeRules);
    }

    /** Creates one that leaves the rules as they are. */
    public Swap(
            @Nullable String search,
            @Nullable String controller,
            List<String> add,
            List<String> remove,
            Map<String, String> settings) {
        this(search, controller, add, remove, settings, List.of(), List.of());
    }

    /** Returns the swap that changes only rules. */
    public static Swap ofRules(List<Use> added, List<String> removed) {
        return new Swap(null, null, List.of(), List.of(), Map.of(), added, removed);
    }

    /** Tells whether it changes any rule. */
    public boolean changesRules() {
        return !addRules.isEmpty() || !removeRules.isEmpty();
    }

    /**
     * Returns an instance with its rules as this leaves them, not yet bound.
     *
     * @throws InputException if a rule to remove is not among them
     */
    public Instance appliedTo(Instance instance) {
        List<String> names = instance.rules().stream().map(Use::rule).toList();
        for (String name : removeRules) {
            if (!names.contains(name)) {
                throw Names.unknown("rule of this run", name, names);
            }
        }
        return instance.withRules(Stream.concat(
                        instance.rules().stream().filter(use -> !removeRules.contains(use.rule())),
                        addRules.stream().map(use -> use.on(instance)))
                .toList());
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
