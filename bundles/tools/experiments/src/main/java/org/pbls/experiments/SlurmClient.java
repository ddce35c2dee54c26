package org.pbls.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pbls.api.InputException;

/** Slurm's own commands, run with no shell. A failure is an {@link InputException} in Slurm's words. */
final class SlurmClient {
    private static final Pattern ARRAY_LIMIT = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d+)");

    /** An array task that is queued or running. */
    record Task(String jobName, String job, int index, boolean running) {}

    private SlurmClient() {}

    static int arrayLimit() throws InterruptedException {
        Matcher limit = ARRAY_LIMIT.matcher(call(List.of("scontrol", "show", "config")));
        int tasks = limit.find() ? Integer.parseInt(limit.group(1)) : 0;
        if (tasks == 0) {
            throw new InputException(
                    "this cluster allows no job arrays; submit jobs that run bench --shard I/N instead");
        }
        return tasks;
    }

    /** Returns the job's number. */
    static String submit(List<String> options, Path script) throws InterruptedException {
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
        command.addAll(options);
        command.add(script.toAbsolutePath().toString());
        // Site plug-ins may print lines of their own first.
        return call(command).lines().reduce("", (earlier, later) -> later).replaceFirst(";.*", "");
    }

    /** Asks by name, which unlike a job's number is known before it is submitted, and is no error once it has gone. */
    static List<Task> tasks(Collection<String> jobNames) throws InterruptedException {
        if (jobNames.isEmpty()) {
            return List.of();
        }
        return call(List.of(
                        "squeue",
                        "--all",
                        "--noheader",
                        "--array",
                        "--format=%j %F %K %T",
                        "--name=" + String.join(",", jobNames)))
                .lines()
                .map(line -> line.strip().split(" ", -1))
                .filter(words -> words.length == 4 && words[2].matches("\\d+"))
                .map(words -> new Task(words[0], words[1], Integer.parseInt(words[2]), !words[3].equals("PENDING")))
                .toList();
    }

    static void cancel(Collection<String> jobs) throws InterruptedException {
        call(Stream.concat(Stream.of("scancel"), jobs.stream()).toList());
    }

    private static String call(List<String> command) throws InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // These are a user's own filters for squeue and scancel, and would hide our tasks.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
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
