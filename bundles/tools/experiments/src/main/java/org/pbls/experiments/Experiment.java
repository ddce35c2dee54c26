package org.pbls.experiments;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
 * @param earlier how large it was each time that it grew
 */
public record Experiment(
        List<Subject> subjects,
        List<Contender> contenders,
        Rules rules,
        long firstSeed,
        int seeds,
        List<Extent> earlier) {
    private static final long MOST_RUNS = 1_000_000;

    /** Refuses an experiment that is empty or too large, or whose names are not distinct. */
    public Experiment {
        subjects = List.copyOf(subjects);
        contenders = List.copyOf(contenders);
        earlier = List.copyOf(earlier);
        if (seeds < 1) {
            throw new InputException("seeds must be at least 1, not " + seeds);
        }
        if ((long) seeds * subjects.size() * contenders.size() > MOST_RUNS) {
            throw new InputException("an experiment can have at most " + MOST_RUNS + " runs");
        }
        requireDistinct("instance", subjects.stream().map(Subject::name).toList());
        requireDistinct("line-up", contenders.stream().map(Contender::name).toList());
    }

    /** One that has not grown. */
    public Experiment(List<Subject> subjects, List<Contender> contenders, Rules rules, long firstSeed, int seeds) {
        this(subjects, contenders, rules, firstSeed, seeds, List.of());
    }

    /**
     * Returns the runs, seed by seed with the line-ups side by side. An experiment that is stopped early is then still
     * balanced, and a slow spell of the machine hits all line-ups alike.
     */
    public List<Trial> trials() {
        return trials(extent(), new Extent(firstSeed, 0, 0, 0));
    }

    /** Returns the runs that it began with, and then those that each growth added. */
    List<List<Trial>> stages() {
        List<List<Trial>> stages = new ArrayList<>();
        Extent before = new Extent(firstSeed, 0, 0, 0);
        for (Extent after : Stream.concat(earlier.stream(), Stream.of(extent())).toList()) {
            stages.add(trials(after, before));
            before = after;
        }
        return stages;
    }

    long lastSeed() {
        return firstSeed + seeds - 1;
    }

    Optional<Contender> contender(String name) {
        return contenders.stream()
                .filter(contender -> contender.name().equals(name))
                .findFirst();
    }

    Extent extent() {
        return new Extent(firstSeed, seeds, subjects.size(), contenders.size());
    }

    private List<Trial> trials(Extent within, Extent without) {
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < seeds; i++) {
            long seed = firstSeed + i;
            for (int place = 0; place < subjects.size(); place++) {
                for (int index = 0; index < contenders.size(); index++) {
                    if (within.holds(seed, place, index) && !without.holds(seed, place, index)) {
                        Subject subject = subjects.get(place);
                        Contender contender = contenders.get(index);
                        String id =
                                (index + 1) + "-" + Text.slug(contender.name()) + "/" + subject.file() + "/seed" + seed;
                        trials.add(new Trial(id, subject, contender, seed));
                    }
                }
            }
        }
        return trials;
    }

    Figures figures() {
        return new Figures()
                .put("seed", firstSeed)
                .put("seeds", seeds)
                .put("instances", subjects.stream().map(Subject::figures).toList())
                .put("lineUps", contenders.stream().map(Contender::figures).toList())
                .put("rules", rules.figures())
                .put(
                        "earlier",
                        earlier.isEmpty()
                                ? null
                                : earlier.stream().map(Extent::figures).toList());
    }

    static Experiment read(Figures figures) {
        return new Experiment(
                figures.objects("instances").stream().map(Subject::read).toList(),
                figures.objects("lineUps").stream().map(Contender::read).toList(),
                figures.has("rules") ? Rules.of(figures.object("rules")) : Rules.NONE,
                figures.number("seed").longValue(),
                figures.number("seeds").intValue(),
                figures.objects("earlier").stream().map(Extent::read).toList());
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
