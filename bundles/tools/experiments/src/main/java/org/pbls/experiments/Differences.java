package org.pbls.experiments;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.api.InputException;

/** Whatever would keep the runs that a command asks for from comparing with those of a stored experiment. */
final class Differences {
    private final Experiment stored;
    private final Experiment asked;
    private final List<String> differences = new ArrayList<>();
    private final Set<String> rebuilt = new LinkedHashSet<>();

    /** Takes, for each instance that is asked for, what it is in the folder. */
    Differences(Experiment stored, Experiment asked, List<Subject> meant) {
        this.stored = stored;
        this.asked = asked;
        compare(
                "the added rules",
                stored.rules().added().toString(),
                asked.rules().added().toString());
        compareBundles(stored.rules().bundles(), asked.rules().bundles(), true);
        for (int i = 0; i < meant.size(); i++) {
            Subject subject = asked.subjects().get(i);
            compare("the content of " + subject.name(), meant.get(i).fingerprint(), subject.fingerprint());
        }
        for (Contender contender : asked.contenders()) {
            stored.contender(contender.name())
                    .ifPresentOrElse(known -> compareKnown(known, contender), () -> compareNew(contender));
        }
        if (asked.lastSeed() + 1 < stored.firstSeed() || stored.lastSeed() + 1 < asked.firstSeed()) {
            differences.add("the seeds: " + asked.firstSeed() + " to " + asked.lastSeed() + " would leave a gap beside "
                    + stored.firstSeed() + " to " + stored.lastSeed());
        }
    }

    /**
     * Refuses the command if there are any.
     *
     * @param otherBuildsPass whether other builds of the components, the engine and the model are let through
     */
    void check(String folder, BooleanSupplier otherBuildsPass) {
        List<String> all = new ArrayList<>(differences);
        all.addAll(rebuilt.isEmpty() || otherBuildsPass.getAsBoolean() ? List.of() : rebuilt);
        if (!all.isEmpty()) {
            throw new InputException(folder + " holds another experiment, so give a new --out"
                    + (differences.isEmpty() ? ", or --mix-builds to add runs of other code to it" : "")
                    + ". It differs in " + String.join("; ", all));
        }
    }

    private void compareKnown(Contender known, Contender contender) {
        Map<String, String> now = facts(contender);
        facts(known)
                .forEach((key, was) ->
                        compare("line-up " + contender.name() + ", " + key, was, now.getOrDefault(key, was)));
        compareBundles(Contender.withCore(known.bundles()), contender.bundles(), false);
    }

    private void compareNew(Contender contender) {
        // Its components may be other builds than another line-up's: that can be the very thing under test.
        Map<String, String> core = new TreeMap<>(contender.bundles());
        core.keySet().removeIf(name -> !Contender.isCore(name));
        stored.contenders().forEach(old -> compareBundles(Contender.withCore(old.bundles()), core, false));
        boolean sideBySide = asked.contenders().stream()
                .anyMatch(other -> stored.contender(other.name()).isPresent());
        if (!sideBySide
                && stored.contenders().stream().noneMatch(old -> budgetOf(old).equals(budgetOf(contender)))) {
            Contender first = stored.contenders().get(0);
            differences.add("the budget: line-up " + first.name() + " has " + budgetOf(first)
                    + ", and this command would add a line-up " + contender.name() + " with " + budgetOf(contender)
                    + " (give it the same, or if another is meant, give both line-ups)");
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

    /** As options of {@code bench}. */
    private static String budgetOf(Contender contender) {
        Map<String, Object> figures = contender.figures().asMap();
        return Stream.of("time", "moves", "iterations", "threads")
                .filter(figures::containsKey)
                .map(key -> "--" + key + " " + figures.get(key) + (key.equals("time") ? "s" : ""))
                .collect(Collectors.joining(" "));
    }
}
