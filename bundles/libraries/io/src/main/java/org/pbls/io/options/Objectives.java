package org.pbls.io.options;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Objective;

/** Weights and stability as users give them. */
public final class Objectives {
    /** The paper's three constraints, by their names as rules. */
    public static final List<String> RULES = List.of("last-slot", "three-in-a-row", "single-class");

    private static final List<String> KEYS = List.of("lastSlot", "consecutive", "singleClass");

    private Objectives() {}

    /** Returns the weights of the {@link #RULES}. */
    public static List<Integer> weightsOf(Objective objective) {
        return List.of(objective.lastSlot(), objective.consecutive(), objective.singleClass());
    }

    /** Takes the three weights in order, as in {@code 1,0,2}, or some by name, as in {@code lastSlot=0}. */
    public static Instance weigh(Instance instance, String text) {
        int[] weights = {1, 1, 1};
        String[] parts = text.split(",", -1);
        for (int i = 0; i < parts.length; i++) {
            int equals = parts[i].indexOf('=');
            if (equals < 0 && parts.length != KEYS.size()) {
                throw new InputException(
                        "weights are three numbers, as in 1,1,1, or named, as in lastSlot=0; not \"" + text + "\"");
            }
            weights[equals < 0 ? i : indexOf(parts[i].substring(0, equals))] =
                    Quantities.smallCount(parts[i].substring(equals + 1));
        }
        return weigh(instance, weights);
    }

    /** Takes the weights of the {@link #RULES}. */
    public static Instance weigh(Instance instance, int[] weights) {
        return with(instance, () -> instance.objective().withWeights(weights[0], weights[1], weights[2]));
    }

    /** Counts the events that differ from an earlier timetable, and charges for each. */
    public static Instance anchor(Instance instance, Assignment earlier, int stability) {
        return with(instance, () -> instance.objective().withStability(earlier, stability));
    }

    private static int indexOf(String name) {
        String key = name.strip().replace("-", "");
        return IntStream.range(0, KEYS.size())
                .filter(i -> KEYS.get(i).equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> Names.unknown("constraint", name, KEYS));
    }

    private static Instance with(Instance instance, Supplier<Objective> objective) {
        try {
            return instance.with(objective.get());
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
    }
}
