package org.pbls.experiments;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.pbls.api.InputException;
import org.pbls.io.text.Text;

/**
 * A job array that is yet to be submitted.
 *
 * @param trials its runs
 * @param tasks its size
 * @param minutes what to ask for each task; nothing if a run has no limit on its time
 */
record JobArray(List<Trial> trials, int tasks, OptionalLong minutes) {
    /** A task should be worth its start-up, and clusters dislike very short ones. */
    private static final double SECONDS_PER_TASK = 300;

    /** For starting, warming up and a slow file system. */
    private static final int MARGIN_MINUTES = 5;

    /** What is left of that margin in a partition with a tight limit. */
    private static final int LEAST_MARGIN_SECONDS = 30;

    /**
     * Shares runs out so that a cluster will take them: in one array, unless that would make its tasks too long.
     *
     * @param wanted the tasks that the user asks for, or 0
     */
    static List<JobArray> fit(List<Trial> trials, int wanted, ClusterLimits limits) {
        if (limits.tasks() == 0) {
            throw new InputException(
                    "this cluster allows no job arrays; submit jobs that run bench --shard I/N instead");
        }
        int tasks = Math.min(trials.size(), wanted > 0 ? wanted : tasksFor(trials));
        if (trials.stream().anyMatch(trial -> trial.contender().seconds().isEmpty())) {
            return List.of(new JobArray(trials, Math.min(tasks, limits.tasks()), OptionalLong.empty()));
        }
        double longest =
                trials.stream().mapToDouble(JobArray::secondsAtMost).max().orElseThrow();
        int runsThatFit = (int) ((60.0 * (double) limits.minutes() - LEAST_MARGIN_SECONDS) / longest);
        String limit = "the partition's limit of " + Text.plural(limits.minutes(), "minute");
        if (runsThatFit < 1) {
            throw new InputException(
                    "a run of up to " + Text.roughTime(longest) + " and its start do not fit " + limit
                            + "; name another with --sbatch='-p NAME', or if the limit does not bind you, give --sbatch=--time=MINUTES");
        }
        int fewest = share(trials.size(), runsThatFit);
        if (wanted > 0 && tasks < fewest) {
            throw new InputException(
                    "--tasks " + wanted + " makes tasks longer than " + limit + "; it takes at least " + fewest);
        }
        int arrays = (int) Math.ceil(trials.size() / ((double) runsThatFit * limits.tasks()));
        return IntStream.rangeClosed(1, arrays)
                .mapToObj(number -> new Shard(number, arrays).of(trials))
                .map(part -> {
                    int size = Math.min(
                            Math.min(limits.tasks(), part.size()),
                            Math.max(share(tasks, arrays), share(part.size(), runsThatFit)));
                    long minutes = (long) Math.ceil(share(part.size(), size) * longest / 60 + MARGIN_MINUTES);
                    return new JobArray(part, size, OptionalLong.of(Math.min(minutes, limits.minutes())));
                })
                .toList();
    }

    int threads() {
        return trials.stream()
                .mapToInt(trial -> trial.contender().threads())
                .max()
                .orElse(1);
    }

    /** Divides, and rounds up. */
    private static int share(int whole, int parts) {
        return -Math.floorDiv(-whole, parts);
    }

    /** A run with no limit on its time gets a task of its own. */
    private static int tasksFor(List<Trial> trials) {
        double seconds = trials.stream()
                .mapToDouble(trial -> trial.contender().seconds().orElse(SECONDS_PER_TASK))
                .sum();
        return (int) Math.ceil(seconds / SECONDS_PER_TASK);
    }

    /** With a few seconds for reading and storing. */
    private static double secondsAtMost(Trial trial) {
        Program program = trial.contender().program();
        return trial.contender().seconds().orElseThrow() + 5 + (program == null ? 0 : program.graceSeconds());
    }
}
