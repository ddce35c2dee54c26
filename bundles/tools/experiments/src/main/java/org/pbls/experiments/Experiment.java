package org.pbls.experiments;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.pbls.api.InputException;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Text;

/**
 * Every line-up on every instance with every seed. Immutable.
 *
 * @param subjects the instances
 * @param contenders the line-ups
 * @param rules what its runs are scored with
 * @param firstSeed where the seeds count up from
 * @param seeds how many there are
 */
public record Experiment(List<Subject> subjects, List<Contender> contenders, Rules rules, long firstSeed, int seeds) {
    private static final long MOST_RUNS = 1_000_000;

    /** Refuses an experiment that is empty or too large, or whose names are not distinct. */
    public Experiment {
        subjects = List.copyOf(subjects);
        contenders = List.copyOf(contenders);
        if (seeds < 1) {
            throw new InputException("seeds must be at least 1, not " + seeds);
        }
        if ((long) seeds * subjects.size() * contenders.size() > MOST_RUNS) {
            throw new InputException("an experiment can have at most " + MOST_RUNS + " runs");
        }
        requireDistinct("instance", subjects.stream().map(Subject::name).toList());
        requireDistinct("line-up", contenders.stream().map(Contender::name).toList());
    }

    /**
     * Returns the runs, seed by seed with the line-ups side by side. An experiment that is stopped early is then still
     * balanced, and a slow spell of the machine hits all line-ups alike.
     */
    public List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < seeds; i++) {
            for (Subject subject : subjects) {
                for (int index = 0; index < contenders.size(); index++) {
                    Contender contender = contenders.get(index);
                    long seed = firstSeed + i;
                    String id = (index + 1) + "-" + Text.slug(contender.name()) + "/" + subject.file() + "/seed" + seed;
                    trials.add(new Trial(id, subject, contender, seed));
                }
            }
        }
        return trials;
    }

    /** Says in words how another experiment differs from this one in anything that could change a result. */
    List<String> differencesTo(Experiment other) {
        Map<String, String> before = facts();
        Map<String, String> after = other.facts();
        // The details of an instance or line-up that only one side has would say nothing new.
        return before.keySet().stream()
                .filter(key -> after.containsKey(key) && !Objects.equals(before.get(key), after.get(key)))
                .map(key -> key + ": was " + before.get(key) + ", is now " + after.get(key))
                .toList();
    }

    Figures figures() {
        return new Figures()
                .put("seed", firstSeed)
                .put("seeds", seeds)
                .put("instances", subjects.stream().map(Subject::figures).toList())
                .put("lineUps", contenders.stream().map(Contender::figures).toList())
                .put("rules", rules.figures());
    }

    static Experiment read(Figures figures) {
        return new Experiment(
                figures.objects("instances").stream().map(Subject::read).toList(),
                figures.objects("lineUps").stream().map(Contender::read).toList(),
                figures.has("rules") ? Rules.of(figures.object("rules")) : Rules.NONE,
                figures.number("seed").longValue(),
                figures.number("seeds").intValue());
    }

    private Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("the first seed", String.valueOf(firstSeed));
        facts.put("the number of seeds", String.valueOf(seeds));
        facts.put("the instances", subjects.stream().map(Subject::name).toList().toString());
        facts.put(
                "the line-ups",
                contenders.stream().map(Contender::name).toList().toString());
        facts.put("the added rules", rules.added().toString());
        rules.bundles().forEach((name, bundle) -> facts.put("the rules' bundle of " + name, bundle));
        subjects.forEach(subject -> facts.put("the content of " + subject.name(), subject.fingerprint()));
        for (Contender contender : contenders) {
            String prefix = "line-up " + contender.name() + ", ";
            List.of("time", "moves", "iterations", "program").forEach(key -> facts.put(prefix + key, "not set"));
            contender.figures().asMap().forEach((key, value) -> facts.put(prefix + key, value.toString()));
            facts.remove(prefix + "bundles");
            contender.bundles().forEach((name, bundle) -> facts.put(prefix + "the bundle of " + name, bundle));
            Program program = contender.program();
            if (program != null) {
                facts.put(prefix + "program", program.words() + " with " + program.graceSeconds() + " s of grace");
            }
        }
        return facts;
    }

    private static void requireDistinct(String kind, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InputException("the " + kind + " \"" + name + "\" is there twice");
            }
        }
    }
}
