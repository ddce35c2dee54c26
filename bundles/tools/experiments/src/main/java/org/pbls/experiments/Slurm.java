package org.pbls.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pbls.api.InputException;
import org.pbls.io.files.Folders;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.io.text.Text;

/** Hands an experiment's missing runs to Slurm as a job array, and watches the shared folder fill. */
public final class Slurm {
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
            exec sh "$batch/pbls/bin/pbls" bench --out . --task "BATCH/$SLURM_ARRAY_TASK_ID" OPTIONS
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
     * @param policy what the tasks replace, and which builds they may be
     */
    public record Submission(Path distribution, Path deploy, List<String> options, int tasks, Policy policy) {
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

    /**
     * Submits those of an order's runs that are due and belong to no task that is queued or running. If that is refused, the folder
     * is left as it was before the order.
     */
    public void submit(Order order, List<Trial> trials, Submission submission) throws InterruptedException {
        Set<String> underWay = new HashSet<>();
        try {
            submitDue(trials, submission, underWay);
        } catch (InputException refusal) {
            // sbatch may fail although the job is queued, as when the controller is slow to answer.
            List<Batch> batches = Batch.in(store);
            tasksIfAnswered(batches).ifPresent(tasks -> underWay.addAll(runsOf(tasks, batches)));
            order.withdraw(underWay);
            throw refusal;
        }
    }

    private static Set<String> runsOf(List<SlurmClient.Task> tasks, List<Batch> batches) {
        Set<String> runs = new HashSet<>();
        for (SlurmClient.Task task : tasks) {
            batches.stream()
                    .filter(batch -> batch.name().equals(task.jobName()))
                    .forEach(batch -> runs.addAll(batch.runsOf(task.index())));
        }
        return runs;
    }

    /** Adds to a set the runs that Slurm has, as it learns of them. */
    private void submitDue(List<Trial> trials, Submission submission, Set<String> underWay)
            throws InterruptedException {
        // The queue first: a task that ends in between has stored its runs by the time that the folder is read.
        List<Batch> batches = Batch.in(store);
        underWay.addAll(runsOf(tasks(batches), batches));
        List<Trial> lost = trials.stream()
                .filter(trial -> !underWay.contains(trial.id()) && store.isDue(trial, submission.policy()))
                .toList();
        if (lost.isEmpty()) {
            watcher.note("Nothing to submit: every run is finished, queued or running.");
            return;
        }
        SbatchOptions options = new SbatchOptions(submission.options(), System.getenv());
        ClusterLimits limits = SlurmClient.limits(options.clusters(), options.partitions());
        if (options.setsTime()) {
            // The user may know better: a QOS can lift a partition's limit.
            limits = new ClusterLimits(limits.tasks(), ClusterLimits.NONE.minutes());
        }
        int number = batches.size();
        for (JobArray array : JobArray.fit(lost, submission.tasks(), limits)) {
            number++;
            submit(
                    array,
                    "pbls-" + number + "-" + Long.toHexString(new SecureRandom().nextLong() >>> 16),
                    options.clusters(),
                    submission);
            array.trials().forEach(trial -> underWay.add(trial.id()));
        }
    }

    /** The batch is stored first, so that the job is found again even if sbatch's answer never arrives. */
    private void submit(JobArray array, String name, String clusters, Submission submission)
            throws InterruptedException {
        Batch batch = new Batch(
                name, array.tasks(), array.trials().stream().map(Trial::id).toList(), clusters);
        SlurmClient.Job job = SlurmClient.submit(
                clusters, optionsFor(name, array, submission), pack(batch, array.threads(), submission));
        if (!job.cluster().isEmpty()) {
            new Batch(name, batch.tasks(), batch.runs(), job.cluster()).save(store);
        }
        watcher.note("Submitted " + Text.plural(array.trials().size(), "run") + " as job " + job.number()
                + (job.cluster().isEmpty() ? "" : " on " + job.cluster()) + ", an array of "
                + Text.plural(array.tasks(), "task"));
    }

    /** Says why tasks will not start, if Slurm already knows of any. */
    public void noteStuckTasks() throws InterruptedException {
        tasksIfAnswered(Batch.in(store)).ifPresent(this::noteStuck);
    }

    /** Watches until no task is left, none that is left can start, or the user stops. Returns whether none is left. */
    public boolean watch(List<Trial> trials, Policy policy) throws InterruptedException {
        List<Batch> batches = Batch.in(store);
        Outlook outlook = new Outlook(trials);
        List<Trial> left = trials;
        for (long gap = 1_000; !watcher.stopRequested(); gap = Math.min(LONGEST_GAP_MILLIS, gap + gap / 10)) {
            Optional<List<SlurmClient.Task>> tasks = tasksIfAnswered(batches);
            List<Result> fresh = store.lasting(left, policy);
            fresh.forEach(outlook::add);
            Set<String> ids = fresh.stream().map(result -> result.trial().id()).collect(Collectors.toSet());
            left = left.stream().filter(trial -> !ids.contains(trial.id())).toList();
            if (tasks.filter(List::isEmpty).isPresent()) {
                return true;
            }
            if (tasks.filter(queue -> queue.stream().allMatch(SlurmClient.Task::stuck))
                    .isPresent()) {
                noteStuck(tasks.get());
                return false;
            }
            String line =
                    tasks.map(queue -> progress(queue, outlook)).orElse(outlook.line(0) + "; Slurm does not answer");
            for (long waited = 0; waited < gap && !watcher.stopRequested(); waited += POLL_MILLIS) {
                watcher.progress(line);
                Thread.sleep(POLL_MILLIS);
            }
        }
        watcher.note("The tasks go on. The same command watches them again, and --cancel ends them.");
        return false;
    }

    /** Cancels this experiment's tasks. The runs that have finished stay. */
    public void cancel() throws InterruptedException {
        List<Batch> batches = Batch.in(store);
        List<SlurmClient.Task> tasks = tasks(batches);
        for (Batch batch : batches) {
            if (tasks.stream().anyMatch(task -> task.jobName().equals(batch.name()))) {
                SlurmClient.cancel(batch.clusters(), batch.name());
            }
        }
        watcher.note("Cancelled " + Text.plural(tasks.size(), "task") + ".");
    }

    private static String progress(List<SlurmClient.Task> tasks, Outlook outlook) {
        int running = (int) tasks.stream().filter(SlurmClient.Task::running).count();
        return outlook.line(running) + "; " + Text.plural(running, "task") + " running, " + (tasks.size() - running)
                + " queued" + reasons(tasks);
    }

    private void noteStuck(List<SlurmClient.Task> tasks) {
        List<SlurmClient.Task> stuck =
                tasks.stream().filter(SlurmClient.Task::stuck).toList();
        if (!stuck.isEmpty()) {
            watcher.note("Slurm will not start " + Text.plural(stuck.size(), "queued task") + reasons(stuck)
                    + ". Use --cancel, and submit again with other --sbatch options or more --tasks.");
        }
    }

    /** Returns why tasks wait, in Slurm's words and in brackets. */
    private static String reasons(List<SlurmClient.Task> tasks) {
        String reasons = tasks.stream()
                .filter(task -> !task.running() && !task.reason().equals("None"))
                .map(SlurmClient.Task::reason)
                .distinct()
                .collect(Collectors.joining("; "));
        return reasons.isEmpty() ? "" : " (" + Text.plain(reasons) + ")";
    }

    private static List<SlurmClient.Task> tasks(List<Batch> batches) throws InterruptedException {
        Map<String, List<String>> names = batches.stream()
                .collect(Collectors.groupingBy(
                        Batch::clusters, TreeMap::new, Collectors.mapping(Batch::name, Collectors.toList())));
        List<SlurmClient.Task> tasks = new ArrayList<>();
        for (Map.Entry<String, List<String>> cluster : names.entrySet()) {
            tasks.addAll(SlurmClient.tasks(cluster.getKey(), cluster.getValue()));
        }
        return tasks;
    }

    private static Optional<List<SlurmClient.Task>> tasksIfAnswered(List<Batch> batches) throws InterruptedException {
        try {
            return Optional.of(tasks(batches));
        } catch (InputException busy) {
            return Optional.empty();
        }
    }

    /** The user's options come after our defaults, and so replace them. */
    private List<String> optionsFor(String name, JobArray array, Submission submission) {
        List<String> options = new ArrayList<>(
                List.of("--cpus-per-task=" + array.threads(), "--output=slurm/" + name + "/task%a.log"));
        array.minutes().ifPresent(minutes -> options.add("--time=" + minutes));
        options.addAll(submission.options());
        options.add("--array=0-" + (array.tasks() - 1));
        options.add("--job-name=" + name);
        options.add("--chdir=" + store.folder().toAbsolutePath());
        return options;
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
        String options = "--cores " + threads + submission.policy().options();
        OutputFile.replace(script, SCRIPT.replace("BATCH", batch.name()).replace("OPTIONS", options));
        batch.save(store);
        return script;
    }
}
