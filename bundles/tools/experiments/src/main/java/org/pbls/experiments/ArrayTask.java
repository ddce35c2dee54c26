package org.pbls.experiments;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbls.api.InputException;
import org.pbls.api.solver.ComponentInfo;

/** One task of a job array, as the process that Slurm has started for it sees it. */
public final class ArrayTask {
    private final Store store;
    private final Set<String> runs;

    /** Takes the task's name, which is {@code BATCH/INDEX}. */
    public ArrayTask(Store store, String name) {
        Matcher parts = Pattern.compile("([\\w-]+)/(\\d{1,9})").matcher(name);
        if (!parts.matches()) {
            throw new InputException("--task takes BATCH/INDEX, not \"" + name + "\"");
        }
        this.store = store;
        runs = Set.copyOf(Batch.named(parts.group(1), store).runsOf(Integer.parseInt(parts.group(2))));
    }

    /** Returns those of some runs that are this task's. */
    public List<Trial> own(List<Trial> trials) {
        return trials.stream().filter(trial -> runs.contains(trial.id())).toList();
    }

    /** Asks only for its own line-ups: while it was queued, the experiment may have grown by components and rules that its copy of pbls lacks. */
    public Order order(BundleStamps stamps, Policy policy) {
        Experiment stored = store.experiment();
        List<Contender> contenders = own(stored.trials()).stream()
                .map(Trial::contender)
                .distinct()
                .map(stamps::present)
                .toList();
        Set<String> rules = new TreeSet<>(stored.rules().bundles().keySet());
        rules.retainAll(
                stamps.solver().components().stream().map(ComponentInfo::name).toList());
        Experiment part = new Experiment(
                stored.subjects(),
                contenders,
                Rules.stamped(stored.rules().added(), rules, stamps),
                stored.firstSeed(),
                stored.seeds());
        return Order.place(store.folder(), part, List.of(), policy);
    }
}
