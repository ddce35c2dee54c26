package org.pbls.explain;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pbls.io.json.Figures;
import org.pbls.model.Instance;
import org.pbls.model.Leeway;
import org.pbls.model.Use;

/**
 * A proof, from the data alone, that no timetable can be complete and keep the required rules.
 *
 * @param kind what sort it is, for programs
 * @param text what is wrong, for people
 * @param events the names of the events involved
 */
public record Finding(String kind, String text, List<String> events) {
    /**
     * Returns all that a bounded effort can find. Finding none does not prove that a complete timetable exists.
     *
     * @param leeway asked only if the instance has a required rule
     */
    public static List<Finding> in(Instance instance, Function<Instance, Leeway> leeway) {
        Findings findings = new Findings(instance);
        if (instance.rules().stream().anyMatch(Use::required)) {
            findings.addUnder(leeway.apply(instance));
        }
        return List.copyOf(findings.all);
    }

    public Figures figures() {
        return new Figures().put("kind", kind).put("text", text).put("events", events);
    }

    static Finding of(String kind, String text, Instance instance, IntStream events) {
        return new Finding(kind, text, events.mapToObj(instance.labels()::event).toList());
    }
}
