package org.pbls.server.desk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.explain.Trial;
import org.pbls.model.Assignment;
import org.pbls.model.Breach;
import org.pbls.model.Instance;

/** Says which rules make a move cost what it does. */
final class Effects {
    private final Map<String, Integer> points = new LinkedHashMap<>();
    private final Map<String, Integer> required = new LinkedHashMap<>();

    Effects(Instance instance, Assignment before, Trial trial) {
        if (trial.change() != 0 || trial.broken() != 0) {
            int[] moved = trial.changed().stream().mapToInt(Integer::intValue).toArray();
            Breach.around(instance, trial.after(), moved).forEach(breach -> add(breach, 1));
            Breach.around(instance, before, moved).forEach(breach -> add(breach, -1));
            int ofRules = points.values().stream().mapToInt(Integer::intValue).sum();
            points.put("students' days", trial.change() - ofRules);
        }
    }

    /** For a move that adds to the breaches of required rules. */
    String breaks() {
        return "it would break " + named(required(1));
    }

    /** As in {@code mends the required rule max-per-day; max-gaps +10, same-room -1}; may be empty. */
    String text() {
        String ofPoints = points.entrySet().stream()
                .filter(rule -> rule.getValue() != 0)
                .map(rule -> String.format(Locale.ROOT, "%s %+d", rule.getKey(), rule.getValue()))
                .collect(Collectors.joining(", "));
        return Stream.of(
                        required(1).isEmpty() ? "" : "breaks " + named(required(1)),
                        required(-1).isEmpty() ? "" : "mends " + named(required(-1)),
                        ofPoints)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    /** Returns the required rules that it breaks more often, or with -1 less often. */
    List<String> required(int sign) {
        return required.keySet().stream()
                .filter(rule -> sign * required.getOrDefault(rule, 0) > 0)
                .toList();
    }

    private static String named(List<String> rules) {
        return "the required " + (rules.size() == 1 ? "rule " : "rules ") + String.join(" and ", rules);
    }

    private void add(Breach breach, int sign) {
        if (breach.use().required()) {
            required.merge(breach.use().rule(), sign * breach.count(), Integer::sum);
        } else {
            points.merge(breach.use().rule(), sign * breach.points(), Integer::sum);
        }
    }
}
