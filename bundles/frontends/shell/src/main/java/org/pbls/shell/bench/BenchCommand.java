package org.pbls.shell.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.experiments.ArrayTask;
import org.pbls.experiments.BundleStamps;
import org.pbls.experiments.LocalRunner;
import org.pbls.experiments.Order;
import org.pbls.experiments.Policy;
import org.pbls.experiments.Result;
import org.pbls.experiments.Shard;
import org.pbls.experiments.Slurm;
import org.pbls.experiments.Store;
import org.pbls.experiments.Trial;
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
                        + " what is missing, and one with more seeds, instances or line-ups adds their runs."
                        + " report DIR then writes the tables, tests and figures.",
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

    @Option(names = "--repeat-starved", description = "Also run again the runs that did not get their CPU time.")
    boolean repeatStarved;

    @Option(names = "--mix-builds", description = "Add runs although a component or the engine has been rebuilt.")
    boolean mixBuilds;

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
            parameterConsumer = ForeignOptions.class,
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

    private interface Work {
        /** Returns whether it has watched Slurm until no task was left. */
        boolean run() throws InterruptedException;
    }

    @Override
    public Report run(Invocation invocation, Services services) {
        check();
        if (cancel) {
            Store store = Store.open(Objects.requireNonNull(out));
            interruptibly(invocation, () -> {
                new Slurm(store, new BenchProgress(invocation)).cancel();
                return false;
            });
            return report(store, store.experiment().trials(), false);
        }
        Policy policy = new Policy(retry, repeatStarved, mixBuilds);
        Optional<Slurm.Submission> submission = slurm ? Optional.of(submission(policy, services)) : Optional.empty();
        Shard share = shard == null ? new Shard(1, 1) : Shard.parse(shard);
        Optional<ArrayTask> own =
                Optional.ofNullable(task).map(name -> new ArrayTask(Store.open(Objects.requireNonNull(out)), name));
        Order order = own.map(part -> part.order(new BundleStamps(services.context(), services.solver()), policy))
                .orElseGet(() -> order(policy, invocation, services));
        List<Trial> trials = own.map(part -> part.own(order.trials(share))).orElseGet(() -> order.trials(share));
        boolean queueEmptied = interruptibly(
                invocation,
                () -> submission.isPresent()
                        ? runOnSlurm(order, trials, submission.get(), invocation)
                        : runHere(order, trials, invocation, services));
        return report(order.store(), trials, queueEmptied);
    }

    private Report report(Store store, List<Trial> trials, boolean queueEmptied) {
        List<Result> results = store.results(trials);
        boolean whole = results.size() == trials.size() && results.stream().allMatch(Result::complete);
        int exitCode = whole || cancel || detach ? ExitCode.DONE : ExitCode.INCOMPLETE;
        // A task of an array reads only its own results, as thousands of them share the folder.
        ExperimentReport report = new ExperimentReport(
                store.experiment(),
                task == null ? store.results(store.experiment().trials()) : results);
        List<String> lines = new ArrayList<>(report.lines());
        if (queueEmptied && results.size() < trials.size()) {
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
        if (out == null && (slurm || cancel || shard != null || task != null)) {
            throw new InputException("--slurm, --cancel and --shard need --out, a folder that every machine sees");
        }
    }

    private static boolean interruptibly(Invocation invocation, Work work) {
        try {
            return work.run();
        } catch (InterruptedException e) {
            invocation.requestStop();
            return false;
        }
    }

    private boolean runHere(Order order, List<Trial> trials, Invocation invocation, Services services)
            throws InterruptedException {
        order.additions().ifPresent(invocation::note);
        // The notes on each instance were shown when it was first read.
        Formats formats = services.formats(invocation).withNotes(note -> {});
        new LocalRunner(order, services.solver(), formats, new BenchProgress(invocation)).run(trials, cores);
        return false;
    }

    private boolean runOnSlurm(Order order, List<Trial> trials, Slurm.Submission submission, Invocation invocation)
            throws InterruptedException {
        Slurm cluster = new Slurm(order.store(), new BenchProgress(invocation));
        cluster.submit(order, trials, submission);
        order.additions().ifPresent(invocation::note);
        if (detach) {
            cluster.noteStuckTasks();
            return false;
        }
        return cluster.watch(trials, submission.policy());
    }

    private Order order(Policy policy, Invocation invocation, Services services) {
        ExperimentOptions.Plan plan = described.plan(Optional.ofNullable(out), invocation, services);
        return Order.place(out == null ? temporaryFolder() : out, plan.experiment(), plan.sources(), policy);
    }

    private Slurm.Submission submission(Policy policy, Services services) {
        List<String> options =
                sbatch.stream().flatMap(text -> Words.of(text).stream()).toList();
        return new Slurm.Submission(
                services.distribution(), Path.of(services.deployments.folder()), options, tasks, policy);
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("pbls-bench-");
        } catch (IOException e) {
            throw new InputException("cannot make a temporary folder, so give --out: " + Formats.reason(e), e);
        }
    }
}
