package org.pbls.api.solver;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes a component that is there to be used. Immutable.
 *
 * @param name what users type
 * @param role what it does in a line-up
 * @param description one line about it
 * @param bundleId the framework's number for its bundle
 * @param bundle its bundle's symbolic name
 * @param version its bundle's version
 * @param shadowed whether another component of the same name is used instead
 * @param parameters what can be set
 */
public record ComponentInfo(
        String name,
        Role role,
        String description,
        long bundleId,
        String bundle,
        String version,
        boolean shadowed,
        List<Parameter> parameters) {

    /** Copies the list. */
    public ComponentInfo {
        parameters = List.copyOf(parameters);
    }

    /** What a component does in a line-up. */
    public enum Role {
        /** Builds the first timetable. */
        CONSTRUCTION,
        /** Decides which timetable to improve next. */
        CONTROLLER,
        /** A local search. */
        SEARCH,
        /** A neighbourhood for improving. */
        NEIGHBOURHOOD,
        /** A neighbourhood for shaking. */
        SHAKE,
        /** States a cost. It belongs to an instance rather than to a line-up. */
        RULE
    }

    /**
     * Describes one parameter. Immutable.
     *
     * @param name what follows the component's name in {@code component.parameter}
     * @param type {@code int}, {@code long}, {@code double}, {@code boolean} or {@code string}
     * @param defaultValue the value unless one is set
     * @param description one line about it
     * @param min the least value of a number, if it has one: a {@code Double} for a {@code double}, and otherwise a {@code Long}
     * @param max the greatest, likewise
     * @param choices the only values that it takes; empty if it takes any of its type and range
     */
    public record Parameter(
            String name,
            String type,
            String defaultValue,
            String description,
            @Nullable Number min,
            @Nullable Number max,
            List<String> choices) {

        /** Copies the list. */
        public Parameter {
            choices = List.copyOf(choices);
        }

        /** Describes one that takes any value of its type. */
        public Parameter(String name, String type, String defaultValue, String description) {
            this(name, type, defaultValue, description, null, null, List.of());
        }

        /** Returns its choices or its range in words, such as {@code 1 to 10}; empty if it has neither. */
        public String allowed() {
            if (!choices.isEmpty()) {
                return "one of " + String.join(", ", choices);
            }
            if (min == null) {
                return max == null ? "" : "at most " + max;
            }
            return max == null ? "at least " + min : min + " to " + max;
        }
    }
}
