package org.pbls.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pbls.api.InputException;
import org.pbls.io.files.Folders;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.io.text.Text;

/** Hands an experiment's missing runs to Slurm as a job array, and watches the shared folder fill. */
public final class Slurm {
    /** A task should be worth its start-up, and clusters dislike very short ones. */
    private static final double SECONDS_PER_TASK = 300;

    private static final long POLL_MILLIS = 200;

    /** Slurm's controller is shared by everyone, so it is asked ever more rarely. */
    private static final long LONGEST_GAP_MILLIS = 30_000;

    private static final Pattern OUR_OWN = Pattern.compile("(?s)(-[aJD]|--(array|job-name|chdir|wrap)\\b).*");

    /** It holds none of the user's text: the folder is the job's working directory, and the rest is in files. */
    private static final String SCRIPT = """
            #!/bin/sh
            # One task of a pbls experiment. sbatch starts it in the experiment's folder.
            batch=slurm/BATCH
            PBLS_DEPLOY=$batch/deploy
            export PBLS_DEPLOY
            exec sh "$batch/pbls/bin/pbls" bench --out . --task "BATCH/$SLURM_ARRAY_TASK_ID" --cores CORES
            """;

    private final Store store;
    private final Watcher watcher;

    /**
     * How to submit.
     *
     * @param distribution the folder of the running pbls, with bin and lib
     * @param deploy the folder of the user's bundles
     * @param options for sbatch
     * @param tasks the size of the array, or 0 to choose it
     */
    public record Submission(Path distribution, Path deploy, List<String> options, int tasks) {
        /** Refuses the options that would keep pbls from finding its tasks again. */
        public Submission {
            for (String option : options) {
                if (OUR_OWN.matcher(option).matches()) {
                    throw new InputException("--sbatch " + option + ": pbls sets this itself; --tasks sizes the array");
                }
            }
        }
    }

    public Slurm(Store store, Watcher watcher) {
        this.store = store;
        this.watcher = watcher;
    }

    /** Returns the runs of one task, which is named {@code BATCH/INDEX}. */
    public static List<Trial> trialsOfTask(Store store, String task) {
        Matcher parts = Pattern.compile("([\\w-]+)/(\\d{1,9})").matcher(task);
        if (!parts.matches()) {
            throw new InputException("--task takes BATCH/INDEX, not \"" + task + "\"");
        }
        Set<String> ids = Set.copyOf(Batch.named(parts.group(1), store).runsOf(Integer.parseInt(parts.group(2))));
        return store.experiment().trials().stream()
                .filter(trial -> ids.contains(trial.id()))
                .toList();
    }

    /** Submits those of some runs that have no result and belong to no task that is queued or running. */
    public void submit(List<Trial> trials, Submission submission) throws InterruptedException {
        // The queue first: a task that ends in between has stored its runs by the time that the folder is read.
        List<Batch> batches = Batch.in(store);
        Set<String> underWay = new HashSet<>();
        for (SlurmClient.Task task : tasks(batches)) {
            batches.stream()
                    .filter(batch -> batch.name().equals(task.jobName()))
                    .forEach(batch -> underWay.addAll(batch.runsOf(task.index())));
        }
        List<Trial> lost = store.missing(trials).stream()
                .filter(trial -> !underWay.contains(trial.id()))
                .toList();
        if (lost.isEmpty()) {
            watcher.note("Nothing to submit: every run is finished, queued or running.");
            return;
        }
        int wanted = submission.tasks() > 0 ? submission.tasks() : tasksFor(lost);
        Batch batch = new Batch(
                "pbls-" + (batches.size() + 1) + "-" + Long.toHexString(new SecureRandom().nextLong() >>> 16),
                Math.min(Math.min(wanted, lost.size()), SlurmClient.arrayLimit()),
                lost.stream().map(Trial::id).toList());
        int threads = lost.stream()
                .mapToInt(trial -> trial.contender().threads())
                .max()
                .orElse(1);
        String job = SlurmClient.submit(optionsFor(batch, lost, threads, submission), pack(batch, threads, submission));
        watcher.note("Submitted " + Text.plural(lost.size(), "run") + " as job " + job + ", an array of "
                + Text.plural(batch.tasks(), "task"));
    }

    /** Returns once no task is left, or the user stops watching. The tasks go on then. */
    public void watch(List<Trial> trials) throws InterruptedException {
        List<Batch> batches = Batch.in(store);
        Outlook outlook = new Outlook(trials);
        List<Trial> left = trials;
        for (long gap = 1_000; !watcher.stopRequested(); gap = Math.min(LONGEST_GAP_MILLIS, gap + gap / 10)) {
            Optional<List<SlurmClient.Task>> tasks = tasksIfAnswered(batches);
            List<Result> fresh = store.results(left);
            fresh.forEach(outlook::add);
            Set<String> ids = fresh.stream().map(result -> result.trial().id()).collect(Collectors.toSet());
            left = left.stream().filter(trial -> !ids.contains(trial.id())).toList();
            if (tasks.filter(List::isEmpty).isPresent()) {
                return;
            }
            String line =
                    tasks.map(queue -> progress(queue, outlook)).orElse(outlook.line(0) + "; Slurm does not answer");
            for (long waited = 0; waited < gap && !watcher.stopRequested(); waited += POLL_MILLIS) {
                watcher.progress(line);
                Thread.sleep(POLL_MILLIS);
            }
        }
        watcher.note("The tasks go on. The same command watches them again, and --cancel ends them.");
    }

    /** Cancels this experiment's tasks. The runs that have finished stay. */
    public void cancel() throws InterruptedException {
        List<SlurmClient.Task> tasks = tasks(Batch.in(store));
        if (!tasks.isEmpty()) {
            SlurmClient.cancel(
                    tasks.stream().map(SlurmClient.Task::job).distinct().toList());
        }
        watcher.note("Cancelled " + Text.plural(tasks.size(), "task") + ".");
    }

    private static String progress(List<SlurmClient.Task> tasks, Outlook outlook) {
        int running = (int) tasks.stream().filter(SlurmClient.Task::running).count();
        return outlook.line(running) + "; " + Text.plural(running, "task") + " running, " + (tasks.size() - running)
                + " queued";
    }

    private static List<SlurmClient.Task> tasks(List<Batch> batches) throws InterruptedException {
        return SlurmClient.tasks(batches.stream().map(Batch::name).toList());
    }

    private static Optional<List<SlurmClient.Task>> tasksIfAnswered(List<Batch> batches) throws InterruptedException {
        try {
            return Optional.of(tasks(batches));
        } catch (InputException busy) {
            return Optional.empty();
        }
    }

    /** A run with no limit on its time gets a task of its own. */
    private static int tasksFor(List<Trial> trials) {
        double seconds = trials.stream()
                .mapToDouble(trial -> trial.contender().seconds().orElse(SECONDS_PER_TASK))
                .sum();
        return (int) Math.ceil(seconds / SECONDS_PER_TASK);
    }

    /** The user's options come after our defaults, and so replace them. */
    private List<String> optionsFor(Batch batch, List<Trial> trials, int threads, Submission submission) {
        List<String> options = new ArrayList<>(
                List.of("--cpus-per-task=" + threads, "--output=slurm/" + batch.name() + "/task%a.log"));
        if (trials.stream().allMatch(trial -> trial.contender().seconds().isPresent())) {
            double longest =
                    trials.stream().mapToDouble(Slurm::secondsAtMost).max().orElse(0);
            double runs = Math.ceil((double) trials.size() / batch.tasks());
            options.add("--time=" + (long) Math.ceil(runs * longest / 60 + 5));
        }
        options.addAll(submission.options());
        options.add("--array=0-" + (batch.tasks() - 1));
        options.add("--job-name=" + batch.name());
        options.add("--chdir=" + store.folder().toAbsolutePath());
        return options;
    }

    /** With a few seconds for reading and storing. */
    private static double secondsAtMost(Trial trial) {
        Program program = trial.contender().program();
        return trial.contender().seconds().orElseThrow() + 5 + (program == null ? 0 : program.graceSeconds());
    }

    /** Copies pbls and the deployed bundles, so that nodes need only Java and a rebuild disturbs nothing. */
    private Path pack(Batch batch, int threads, Submission submission) {
        Path folder = batch.folder(store);
        try {
            for (String part : List.of("bin", "lib", "lib/bundles")) {
                Folders.copy(
                        submission.distribution().resolve(part),
                        folder.resolve("pbls").resolve(part),
                        file -> true);
            }
            if (Files.isDirectory(submission.deploy())) {
                Folders.copy(
                        submission.deploy(),
                        folder.resolve("deploy"),
                        file -> file.toString().endsWith(".jar"));
            }
        } catch (IOException e) {
            throw new InputException(folder + ": cannot be written: " + Formats.reason(e), e);
        }
        Path script = folder.resolve("task.sh");
        OutputFile.replace(script, SCRIPT.replace("BATCH", batch.name()).replace("CORES", String.valueOf(threads)));
        batch.save(store);
        return script;
    }
}
