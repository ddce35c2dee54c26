package org.pbls.experiments;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.pbls.api.InputException;
import org.pbls.api.solver.CpuUse;
import org.pbls.io.files.Folders;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.io.json.Figures;
import org.pbls.io.rules.Scoring;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;

/** Runs trials on an outside program, with no shell, and scores what it leaves behind. Thread-safe. */
final class ProgramTrials {
    private static final long TICK_MILLIS = 100;

    /** What comes after the last tick is not seen, and starting takes a moment too. */
    private static final Duration SLACK = Duration.ofMillis(4 * TICK_MILLIS);

    /** Between asking a program to stop and killing it. */
    private static final long LAST_WORDS_MILLIS = 2_000;

    private final Store store;
    private final Formats formats;
    private final Scoring scoring;
    private final BooleanSupplier stopped;

    ProgramTrials(Store store, Formats formats, Scoring scoring, BooleanSupplier stopped) {
        this.store = store;
        this.formats = formats;
        this.scoring = scoring;
        this.stopped = stopped;
    }

    /** Returns nothing for a run that the user stopped. */
    Optional<Outcome> run(Trial trial, Program program, Instance instance) throws IOException, InterruptedException {
        // What the other solvers of an instance's benchmark write.
        String name =
                trial.subject().file().toLowerCase(Locale.ROOT).endsWith(".ctt") ? "timetable.sol" : "timetable.sln";
        Path scratch = Files.createTempDirectory("pbls-program-");
        try {
            return run(trial, program, instance, scratch.resolve(name).toAbsolutePath());
        } finally {
            Folders.delete(scratch);
        }
    }

    private Optional<Outcome> run(Trial trial, Program program, Instance instance, Path output)
            throws IOException, InterruptedException {
        double seconds = trial.contender().seconds().orElseThrow();
        List<String> command = program.command(Map.of(
                "instance", store.instance(trial.subject()).toAbsolutePath().toString(),
                "output", output.toString(),
                "seconds", BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString(),
                "seed", String.valueOf(trial.seed())));
        Figures record =
                new Figures().put("state", "done").put("command", command).put("seconds", 0);
        Path log = store.fileOf(trial, "log");
        OutputFile.replace(log, "");
        long start = System.nanoTime();
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(new File(program.folder()))
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            return Optional.of(new Outcome(record, null).failed(String.valueOf(e.getMessage())));
        }
        process.getOutputStream().close();
        Map<Long, Duration> cpu = new HashMap<>();
        boolean inTime = supervise(process, cpu, start + (long) ((seconds + program.graceSeconds()) * 1e9));
        double elapsed = Math.round((double) (System.nanoTime() - start) / 1e6) / 1000.0;
        record.put("seconds", elapsed);
        double used = cpu.values().stream().mapToLong(Duration::toMillis).sum() / 1000.0;
        // Whether it keeps more than one core busy is its own affair.
        Starvation.judge(record, cpu.isEmpty() ? CpuUse.NONE : new CpuUse(used, elapsed), 1, SLACK);
        if (process.exitValue() != 0) {
            // Ctrl-C and Slurm signal the program as well as us, and it may be the first to react.
            Thread.sleep(3 * TICK_MILLIS);
        }
        String ending = inTime ? "exited with code " + process.exitValue() : "stopped at its limit";
        return stopped.getAsBoolean() ? Optional.empty() : Optional.of(score(record, ending, instance, output));
    }

    /** Returns whether it ended by itself. Either way, no process that it was seen to start is left. */
    private boolean supervise(Process process, Map<Long, Duration> cpu, long deadline) throws InterruptedException {
        Set<ProcessHandle> family = new HashSet<>(Set.of(process.toHandle()));
        try {
            while (!process.waitFor(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
                process.descendants().forEach(family::add);
                family.forEach(member -> sample(member, cpu));
                if (stopped.getAsBoolean() || System.nanoTime() - deadline > 0) {
                    family.forEach(ProcessHandle::destroy);
                    for (long waited = 0;
                            waited < LAST_WORDS_MILLIS && family.stream().anyMatch(ProcessHandle::isAlive);
                            waited += TICK_MILLIS) {
                        Thread.sleep(TICK_MILLIS);
                        family.forEach(member -> sample(member, cpu));
                    }
                    return false;
                }
            }
            return true;
        } finally {
            family.forEach(ProcessHandle::destroyForcibly);
            process.waitFor();
        }
    }

    /** A process's CPU time is gone when it ends. */
    private static void sample(ProcessHandle process, Map<Long, Duration> cpu) {
        process.info().totalCpuDuration().ifPresent(time -> cpu.put(process.pid(), time));
    }

    private Outcome score(Figures record, String ending, Instance instance, Path output) {
        if (!Files.isRegularFile(output)) {
            return new Outcome(record, null).failed(ending + " and wrote no timetable; see its .log");
        }
        Assignment timetable;
        try {
            timetable = formats.readTimetable(instance, output);
        } catch (InputException e) {
            String why = String.valueOf(e.getMessage()).replace(output.toString(), "its timetable");
            return new Outcome(record, null).failed(ending + "; " + why);
        }
        Score score = scoring.score(instance, timetable);
        // A broken required rule only makes a run incomplete, as it does one of ours.
        int violations = score.invariantViolations();
        Outcome outcome = new Outcome(record.put(score).put("detail", ending), timetable);
        return violations == 0
                ? outcome
                : outcome.failed(ending + "; its timetable has " + Text.plural(violations, "hard violation"));
    }
}
