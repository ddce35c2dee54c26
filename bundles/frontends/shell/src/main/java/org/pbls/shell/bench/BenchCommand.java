package org.pbls.shell.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.experiments.BundleStamps;
import org.pbls.experiments.Contender;
import org.pbls.experiments.Experiment;
import org.pbls.experiments.LocalRunner;
import org.pbls.experiments.Result;
import org.pbls.experiments.Rules;
import org.pbls.experiments.Shard;
import org.pbls.experiments.Slurm;
import org.pbls.experiments.Store;
import org.pbls.experiments.Trial;
import org.pbls.experiments.Watcher;
import org.pbls.experiments.Words;
import org.pbls.io.files.Formats;
import org.pbls.reports.ExperimentReport;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "Run an experiment: line-ups on instances, with several seeds.",
        description =
                "Fills the cores, and stores each run as it ends. The same command, or bench --out DIR alone, runs"
                        + " what is missing. report DIR then writes the tables, tests and figures.",
        footer =
                "bench instances/*.tim --line-up 'full:' --line-up 'lean: --neighbourhoods ejection' --time 5s --out lean")
public final class BenchCommand implements Command {
    @Mixin
    ExperimentOptions described = new ExperimentOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The experiment's folder (default: a new temporary one).")
    @Nullable
    Path out;

    @Option(names = "--cores", paramLabel = "N", description = "The cores to fill (default: all).")
    int cores = Runtime.getRuntime().availableProcessors();

    @Option(names = "--retry", description = "Also run the failed runs again.")
    boolean retry;

    @Option(names = "--shard", paramLabel = "I/N", description = "Run only the Ith of N shares, counted from 1.")
    @Nullable
    String shard;

    @Option(
            names = "--slurm",
            description = "Submit the missing runs as a job array, and watch it. Ctrl-C stops watching.")
    boolean slurm;

    @Option(
            names = "--sbatch",
            paramLabel = "'OPTIONS'",
            description = "Options for sbatch, as in --sbatch='-p short'.")
    List<String> sbatch = new ArrayList<>();

    @Option(names = "--tasks", paramLabel = "N", description = "The size of the array (default: five minutes a task).")
    int tasks;

    @Option(names = "--detach", description = "Submit, and do not watch.")
    boolean detach;

    @Option(names = "--cancel", description = "Cancel the experiment's Slurm tasks.")
    boolean cancel;

    /** What the job script calls. */
    @Option(names = "--task", hidden = true, paramLabel = "BATCH/INDEX", description = "One task of a job array.")
    @Nullable
    String task;

    @Override
    public Report run(Invocation invocation, Services services) {
        check();
        Optional<Slurm.Submission> submission = slurm && !cancel ? Optional.of(submission(services)) : Optional.empty();
        Shard share = shard == null ? new Shard(1, 1) : Shard.parse(shard);
        Store store = open(invocation, services);
        List<Trial> trials = task == null ? share.of(store.experiment().trials()) : Slurm.trialsOfTask(store, task);
        if (retry) {
            store.forgetFailures(trials);
        }
        try {
            work(store, trials, submission, invocation, services);
        } catch (InterruptedException e) {
            invocation.requestStop();
        }
        List<Result> results = store.results(trials);
        boolean whole = results.size() == trials.size() && results.stream().allMatch(Result::complete);
        int exitCode = whole || cancel || detach ? ExitCode.DONE : ExitCode.INCOMPLETE;
        // A task of an array reads only its own results, as thousands of them share the folder.
        ExperimentReport report = new ExperimentReport(
                store.experiment(),
                task == null ? store.results(store.experiment().trials()) : results);
        List<String> lines = new ArrayList<>(report.lines());
        if (slurm && !detach && !cancel && !invocation.stopRequested() && results.size() < trials.size()) {
            lines.add("Some tasks were lost; their logs are in "
                    + store.folder().resolve("slurm") + ". The same command resubmits their runs.");
        }
        lines.add("The runs are in " + store.folder() + "; report writes their tables and figures.");
        return new Report(lines, report.figures().put("out", store.folder().toString()), exitCode);
    }

    private void check() {
        if (cores < 1 || tasks < 0) {
            throw new InputException("--cores and --tasks must be at least 1");
        }
        if (!slurm && (detach || tasks > 0 || !sbatch.isEmpty())) {
            throw new InputException("--sbatch, --tasks and --detach go with --slurm");
        }
        if (out == null && (slurm || cancel || shard != null)) {
            throw new InputException("--slurm, --cancel and --shard need --out, a folder that every machine sees");
        }
    }

    private void work(
            Store store,
            List<Trial> trials,
            Optional<Slurm.Submission> submission,
            Invocation invocation,
            Services services)
            throws InterruptedException {
        Watcher watcher = new BenchProgress(invocation);
        // The notes on each instance were shown when it was first read.
        Formats formats = services.formats(invocation).withNotes(note -> {});
        Slurm cluster = new Slurm(store, watcher);
        if (cancel) {
            cluster.cancel();
        } else if (submission.isEmpty()) {
            new LocalRunner(store, services.solver(), formats, watcher).run(trials, cores);
        } else {
            cluster.submit(trials, submission.get());
            if (!detach) {
                cluster.watch(trials);
            }
        }
    }

    private Store open(Invocation invocation, Services services) {
        Optional<ExperimentOptions.Plan> plan = cancel ? Optional.empty() : described.plan(invocation, services);
        if (plan.isPresent()) {
            return Store.create(
                    out == null ? temporaryFolder() : out,
                    plan.get().experiment(),
                    plan.get().sources());
        }
        if (out == null) {
            throw new InputException(
                    "bench: name at least one instance, or an experiment's folder with --out; see bench --help");
        }
        Store store = Store.open(out);
        if (!cancel) {
            store.requireSameAs(withPresentBundles(store.experiment(), services));
        }
        return store;
    }

    private static Experiment withPresentBundles(Experiment stored, Services services) {
        BundleStamps stamps = new BundleStamps(services.context(), services.solver());
        List<Contender> contenders = stored.contenders().stream()
                .map(old -> new Contender(
                        old.name(), old.request(), stamps.of(old.bundles().keySet()), old.program()))
                .toList();
        Rules rules =
                Rules.stamped(stored.rules().added(), stored.rules().bundles().keySet(), stamps);
        return new Experiment(stored.subjects(), contenders, rules, stored.firstSeed(), stored.seeds());
    }

    private Slurm.Submission submission(Services services) {
        List<String> options =
                sbatch.stream().flatMap(text -> Words.of(text).stream()).toList();
        return new Slurm.Submission(services.distribution(), Path.of(services.deployments.folder()), options, tasks);
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("pbls-bench-");
        } catch (IOException e) {
            throw new InputException("cannot make a temporary folder, so give --out: " + Formats.reason(e), e);
        }
    }
}
