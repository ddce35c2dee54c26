package org.pbls.experiments;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cluster allows a job array.
 *
 * @param tasks the most in one array
 * @param minutes the longest that a task may ask for
 */
record ClusterLimits(int tasks, long minutes) {
    static final ClusterLimits NONE = new ClusterLimits(Integer.MAX_VALUE, Integer.MAX_VALUE);

    private static final Pattern ARRAY_SIZE = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d{1,9})");
    private static final Pattern ARRAY_TASKS =
            Pattern.compile("(?im)^SchedulerParameters\\s*=.*\\bmax_array_tasks=(\\d{1,9})");
    private static final Pattern MAX_TIME = Pattern.compile("\\bMaxTime=(?:(\\d+)-)?(\\d+):(\\d+):\\d+");

    /**
     * Reads what scontrol shows.
     *
     * @param partitions a line for each
     * @param wanted the names of those that the job may run in; none for the default one
     */
    static ClusterLimits read(String config, String partitions, List<String> wanted) {
        int tasks = Math.min(number(ARRAY_SIZE, config, 0), number(ARRAY_TASKS, config, NONE.tasks));
        // A job waits only for those of its partitions that it fits.
        long minutes = partitions
                .lines()
                .filter(line -> wanted.isEmpty()
                        ? line.contains(" Default=YES")
                        : wanted.stream().anyMatch(name -> line.startsWith("PartitionName=" + name + " ")))
                .mapToLong(ClusterLimits::minutesOf)
                .max()
                .orElse(NONE.minutes);
        return new ClusterLimits(tasks, minutes);
    }

    /** Returns what both allow. */
    ClusterLimits and(ClusterLimits other) {
        return new ClusterLimits(Math.min(tasks, other.tasks), Math.min(minutes, other.minutes));
    }

    private static long minutesOf(String partition) {
        Matcher time = MAX_TIME.matcher(partition);
        if (!time.find()) {
            return NONE.minutes;
        }
        long days = time.group(1) == null ? 0 : Long.parseLong(time.group(1));
        return (days * 24 + Long.parseLong(time.group(2))) * 60 + Long.parseLong(time.group(3));
    }

    private static int number(Pattern pattern, String text, int otherwise) {
        Matcher found = pattern.matcher(text);
        return found.find() ? Integer.parseInt(found.group(1)) : otherwise;
    }
}
