package org.pbls.shell.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pbls.api.InputException;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solver;
import org.pbls.api.solver.Status;
import org.pbls.model.Instance;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        header = "Solve instances with several seeds, and compare.",
        description = "Runs one seed after another, counting up from --seed, and prints the best, mean and standard"
                + " deviation beside the published figures. Ctrl-C prints the runs that have finished.",
        footer = "bench instances/pbls-small.tim instances/pbls-medium.tim --seeds 5 --time 2s")
final class BenchCommand implements Command {
    /** Each run prints a line at its end, so only a long one needs more. */
    private static final double FIRST_LINE_SECONDS = 120;

    @Parameters(paramLabel = "INSTANCE", arity = "1..*", description = "The instance files.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--seeds", paramLabel = "N", description = "Runs for each instance (default 5).")
    int seeds = 5;

    @Mixin
    SolveOptions options = new SolveOptions();

    private record Task(Instance instance, Request request, Sample sample) {}

    @Override
    public Report run(Invocation invocation, Services services) {
        if (seeds < 1) {
            throw new InputException("seeds must be at least 1, not " + seeds);
        }
        // Every file is read first, so that a bad one is found now and not hours in.
        Formats formats = services.formats();
        List<Task> tasks = new ArrayList<>();
        for (Path file : files) {
            Instance instance = formats.readInstance(file);
            Sample sample = new Sample(file, Published.of(instance, services));
            tasks.add(new Task(instance, options.request(file, instance, formats), sample));
        }
        List<Sample> samples = tasks.stream().map(Task::sample).toList();
        int exitCode = runAll(tasks, services.solver(), invocation);

        Table table = new Table("lrrrrrrrl");
        table.row(Sample.COLUMNS.toArray());
        samples.forEach(sample -> table.row(sample.cells().toArray()));
        List<String> lines = new ArrayList<>(table.lines());
        lines.add("");
        lines.add("best, mean, sd: the penalty of the complete runs"
                + (samples.stream().anyMatch(Sample::countsUnplaced)
                        ? "; with *, the unplaced events of all runs"
                        : ""));
        lines.add("paper: the PB-LS paper's mean; published: the lowest published mean that we know of");
        int finished = samples.stream().mapToInt(Sample::runs).sum();
        if (finished < total()) {
            lines.add("Stopped after " + finished + " of " + total() + " runs.");
        }
        Figures figures = new Figures()
                .put("seeds", seeds)
                .put("finished", finished == total())
                .put("instances", samples.stream().map(Sample::figures).toList());
        return new Report(lines, figures, exitCode);
    }

    /** Stops at the first run that does not reach its end, whose result would distort the means. */
    private int runAll(List<Task> tasks, Solver solver, Invocation invocation) {
        int exitCode = ExitCode.DONE;
        for (long done = 0; done < total(); done++) {
            Task task = tasks.get((int) (done / seeds));
            long seed = options.seed + done % seeds;
            String label =
                    "[" + (done + 1) + "/" + total() + "] " + task.request().label() + ", seed " + seed + ": ";
            Run run;
            try {
                run = solver.start(
                        task.instance(), task.request().toBuilder().seed(seed).build());
            } catch (InputException e) {
                if (done == 0) {
                    throw e;
                }
                // A component has gone since the first run; the finished runs are still reported.
                invocation.complain(String.valueOf(e.getMessage()));
                return ExitCode.BAD_INPUT;
            }
            try (run) {
                new Progress(invocation, run, label, FIRST_LINE_SECONDS).follow(() -> {});
            }
            Status status = run.status();
            if (status.state() != Status.State.DONE) {
                invocation.note(label + status.detail());
                return status.state() == Status.State.FAILED ? ExitCode.FAULT : ExitCode.INCOMPLETE;
            }
            invocation.note(
                    label + Progress.summary(run.best().score()) + " in " + Text.decimal(status.seconds(), 2) + " s");
            task.sample().add(run.best().score(), status.seconds(), SolveCommand.figuresOf(run));
            exitCode = Math.max(exitCode, Report.exitCodeOf(run.best().score()));
            if (invocation.stopRequested() && done + 1 < total()) {
                return ExitCode.INCOMPLETE;
            }
        }
        return exitCode;
    }

    private long total() {
        return (long) files.size() * seeds;
    }
}
