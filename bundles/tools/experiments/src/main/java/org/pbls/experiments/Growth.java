package org.pbls.experiments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.io.text.Text;

/** What a command asks of a stored experiment: the runs that it means, what it adds, and where the two disagree. */
final class Growth {
    private final Experiment stored;
    private final Experiment asked;
    private final List<Subject> subjects;
    private final List<Contender> contenders;

    /** For each instance that is asked for, in that order, what it is in the folder. */
    private final List<Subject> meant = new ArrayList<>();

    private final List<String> differences = new ArrayList<>();
    private final Set<String> rebuilt = new LinkedHashSet<>();

    Growth(Experiment stored, Experiment asked) {
        this.stored = stored;
        this.asked = asked;
        subjects = new ArrayList<>(stored.subjects());
        contenders = new ArrayList<>(stored.contenders());
        compare(
                "the added rules",
                stored.rules().added().toString(),
                asked.rules().added().toString());
        compareBundles(stored.rules().bundles(), asked.rules().bundles(), true);
        asked.subjects().forEach(this::take);
        asked.contenders().forEach(this::take);
        if (lastSeed(asked) + 1 < stored.firstSeed() || lastSeed(stored) + 1 < asked.firstSeed()) {
            differences.add("the seeds: " + asked.firstSeed() + " to " + lastSeed(asked) + " would leave a gap beside "
                    + stored.firstSeed() + " to " + lastSeed(stored));
        }
    }

    /** Returns the experiment with what is added. No run's files move by that. */
    Experiment grown() {
        long first = Math.min(stored.firstSeed(), asked.firstSeed());
        long seeds = Math.max(lastSeed(stored), lastSeed(asked)) - first + 1;
        if (seeds == stored.seeds()
                && subjects.size() == stored.subjects().size()
                && contenders.size() == stored.contenders().size()) {
            return stored;
        }
        Map<String, String> ruleBundles = new TreeMap<>(asked.rules().bundles());
        ruleBundles.putAll(stored.rules().bundles());
        List<Extent> earlier = new ArrayList<>(stored.earlier());
        earlier.add(stored.extent());
        return new Experiment(
                subjects, contenders, new Rules(stored.rules().added(), ruleBundles), first, (int) seeds, earlier);
    }

    /**
     * Refuses whatever would keep new runs from comparing with the finished ones.
     *
     * @param mixBuilds whether other builds of the components, the engine and the model are let through
     */
    void check(String folder, boolean mixBuilds) {
        List<String> all = new ArrayList<>(differences);
        all.addAll(mixBuilds ? List.of() : rebuilt);
        if (!all.isEmpty()) {
            throw new InputException(folder + " holds another experiment, so give a new --out"
                    + (differences.isEmpty() ? ", or --mix-builds to add runs of other code to it" : "")
                    + ". It differs in " + String.join("; ", all));
        }
    }

    Subject meant(int askedIndex) {
        return meant.get(askedIndex);
    }

    /** Keeps those of some runs that are asked for, and gives them the builds that are here now. */
    List<Trial> askedOf(List<Trial> trials) {
        Set<String> files = meant.stream().map(Subject::file).collect(Collectors.toSet());
        Map<String, Contender> present = new HashMap<>();
        asked.contenders()
                .forEach(now -> named(contenders, now.name())
                        .ifPresent(kept -> present.put(now.name(), kept.withBundles(now.bundles()))));
        List<Trial> kept = new ArrayList<>();
        for (Trial trial : trials) {
            Contender contender = present.get(trial.contender().name());
            if (contender != null
                    && files.contains(trial.subject().file())
                    && trial.seed() >= asked.firstSeed()
                    && trial.seed() <= lastSeed(asked)) {
                kept.add(new Trial(trial.id(), trial.subject(), contender, trial.seed()));
            }
        }
        return kept;
    }

    /** Says what is added, if anything is. */
    Optional<String> additions() {
        List<String> parts = new ArrayList<>();
        int seeds = grown().seeds() - stored.seeds();
        if (seeds > 0) {
            parts.add(Text.plural(seeds, "seed"));
        }
        subjects.stream().skip(stored.subjects().size()).forEach(added -> parts.add("instance " + added.name()));
        contenders.stream().skip(stored.contenders().size()).forEach(added -> parts.add("line-up " + added.name()));
        return parts.isEmpty() ? Optional.empty() : Optional.of("The experiment grows by " + String.join(", ", parts));
    }

    private void take(Subject subject) {
        Predicate<Subject> sameName = old -> old.name().equals(subject.name());
        Predicate<Subject> sameFile = old ->
                old.fingerprint().equals(subject.fingerprint()) && stem(old).equals(stem(subject));
        // An instance is named by its path only while another has its file name, so its name may have changed.
        Optional<Subject> known = Stream.of(sameName.and(sameFile), sameFile, sameName)
                .map(test -> stored.subjects().stream().filter(test).findFirst())
                .flatMap(Optional::stream)
                .findFirst();
        if (known.isPresent()) {
            compare("the content of " + subject.name(), known.get().fingerprint(), subject.fingerprint());
            meant.add(known.get());
        } else {
            String file = (subjects.size() + 1) + "-" + stem(subject);
            Subject added =
                    new Subject(subject.name(), file, subject.fingerprint(), subject.rules(), subject.published());
            subjects.add(added);
            meant.add(added);
        }
    }

    private void take(Contender contender) {
        Optional<Contender> known = named(stored.contenders(), contender.name());
        if (known.isPresent()) {
            Map<String, String> now = facts(contender);
            facts(known.get())
                    .forEach((key, was) ->
                            compare("line-up " + contender.name() + ", " + key, was, now.getOrDefault(key, was)));
            compareBundles(known.get().bundles(), contender.bundles(), false);
            return;
        }
        contenders.add(contender);
        // Its components may be other builds than another line-up's: that can be the very thing under test.
        Map<String, String> core = new TreeMap<>(contender.bundles());
        core.keySet().removeIf(name -> !Contender.isCore(name));
        stored.contenders().forEach(old -> compareBundles(old.bundles(), core, false));
        boolean sideBySide = asked.contenders().stream()
                .anyMatch(other -> named(stored.contenders(), other.name()).isPresent());
        if (!sideBySide
                && stored.contenders().stream().noneMatch(old -> budgetOf(old).equals(budgetOf(contender)))) {
            Contender first = stored.contenders().get(0);
            differences.add("the budget: line-up " + first.name() + " has " + budgetOf(first) + ", and the new "
                    + contender.name() + " has " + budgetOf(contender) + " (if that is meant, give both line-ups)");
        }
    }

    private void compare(String what, String was, String now) {
        if (!was.equals(now)) {
            differences.add(what + ": was " + was + ", is now " + now);
        }
    }

    /** Another build of a rule is never let through, as it may give the same timetable another score. */
    private void compareBundles(Map<String, String> before, Map<String, String> after, boolean rules) {
        before.forEach((name, was) -> {
            String now = after.getOrDefault(name, was);
            if (rules && !Contender.isCore(name)) {
                compare("the rules' bundle of " + name, was, now);
            } else if (!now.equals(was)) {
                rebuilt.add("the bundle of " + name + ": was " + was + ", is now " + now);
            }
        });
    }

    private static Map<String, String> facts(Contender contender) {
        Map<String, String> facts = new LinkedHashMap<>();
        List.of("time", "moves", "iterations", "program").forEach(key -> facts.put(key, "not set"));
        contender.figures().asMap().forEach((key, value) -> facts.put(key, value.toString()));
        facts.remove("bundles");
        Program program = contender.program();
        if (program != null) {
            facts.put("program", program.words() + " with " + program.graceSeconds() + " s of grace");
        }
        return facts;
    }

    private static String budgetOf(Contender contender) {
        Map<String, Object> figures = contender.figures().asMap();
        return Stream.of("time", "moves", "iterations")
                .filter(figures::containsKey)
                .map(key -> key + " " + figures.get(key))
                .collect(Collectors.joining(" and "));
    }

    private static Optional<Contender> named(List<Contender> among, String name) {
        return among.stream().filter(contender -> contender.name().equals(name)).findFirst();
    }

    private static String stem(Subject subject) {
        return subject.file().substring(subject.file().indexOf('-') + 1);
    }

    private static long lastSeed(Experiment experiment) {
        return experiment.firstSeed() + experiment.seeds() - 1;
    }
}
