package org.pbls.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.pbls.api.InputException;

/** Slurm's own commands, run with no shell. A failure is an {@link InputException} in Slurm's words. */
final class SlurmClient {
    private static final Pattern SUBMITTED = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");
    private static final Pattern CLUSTER = Pattern.compile("(?m)^CLUSTER: (\\S+)$");

    /** The reasons for waiting that last until someone changes the job or the cluster. */
    private static final Pattern LASTING = Pattern.compile(
            "Partition(TimeLimit|NodeLimit|Config)|(QOS|Assoc)Max\\w*Per(Job|Node)(Limit)?|QOSMin\\w*|Invalid(Account|QOS)|BadConstraints|DependencyNeverSatisfied");

    /** An array task that is queued or running. */
    record Task(String jobName, int index, boolean running, String reason) {
        boolean stuck() {
            return !running && LASTING.matcher(reason).matches();
        }
    }

    /** A job that sbatch has taken. Its cluster is empty if sbatch names none. */
    record Job(String number, String cluster) {}

    private SlurmClient() {}

    /** Of several clusters, sbatch may pick any, so the array must suit all. */
    static ClusterLimits limits(String clusters, List<String> partitions) throws InterruptedException {
        List<String> names = clusters.equalsIgnoreCase("all")
                ? CLUSTER.matcher(call(on(clusters, "sinfo", "--summarize")))
                        .results()
                        .map(found -> found.group(1))
                        .toList()
                : List.of(clusters.split(",", -1));
        ClusterLimits limits = ClusterLimits.NONE;
        for (String name : names) {
            limits = limits.and(ClusterLimits.read(
                    call(on(name, "scontrol", "show", "config")),
                    call(on(name, "scontrol", "--all", "--oneliner", "show", "partition")),
                    partitions));
        }
        return limits;
    }

    static Job submit(String clusters, List<String> options, Path script) throws InterruptedException {
        List<String> command = on(clusters, "sbatch", "--parsable");
        command.addAll(options);
        command.add(script.toAbsolutePath().toString());
        // Site plug-ins may print lines of their own, and with --quiet there is none of sbatch's.
        return SUBMITTED
                .matcher(call(command))
                .results()
                .map(found -> new Job(found.group(1), Objects.requireNonNullElse(found.group(2), "")))
                .reduce(new Job("?", ""), (earlier, later) -> later);
    }

    /** Asks by name, which unlike a job's number is known before it is submitted, and is no error once it has gone. */
    static List<Task> tasks(String clusters, Collection<String> jobNames) throws InterruptedException {
        return call(on(
                        clusters,
                        "squeue",
                        "--all",
                        "--noheader",
                        "--array",
                        "--format=%j %K %T %r",
                        "--name=" + String.join(",", jobNames)))
                .lines()
                .map(line -> line.strip().split(" ", 4))
                .filter(words -> words.length == 4 && jobNames.contains(words[0]) && words[1].matches("\\d+"))
                .map(words -> new Task(words[0], Integer.parseInt(words[1]), !words[2].equals("PENDING"), words[3]))
                .toList();
    }

    /** By name, as each cluster has its own numbers. */
    static void cancel(String clusters, String jobName) throws InterruptedException {
        call(on(clusters, "scancel", "--name=" + jobName));
    }

    private static List<String> on(String clusters, String... words) {
        List<String> command = new ArrayList<>(List.of(words));
        if (!clusters.isEmpty()) {
            command.add(1, "--clusters=" + clusters);
        }
        return command;
    }

    private static String call(List<String> command) throws InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // These are a user's own filters for squeue and scancel, and would hide our tasks.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
        // Each call names its cluster, which for an earlier job need not be the one that is set now.
        builder.environment().remove("SLURM_CLUSTERS");
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            if (process.waitFor() != 0) {
                throw new InputException(command.get(0) + " failed: " + output.replaceAll("\\s*\\R", "; "));
            }
            return output;
        } catch (IOException e) {
            throw new InputException(command.get(0) + " cannot be run; --slurm needs Slurm's commands on the path", e);
        }
    }
}
