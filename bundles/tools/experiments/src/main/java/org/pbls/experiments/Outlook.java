package org.pbls.experiments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pbls.io.text.Text;

/** Estimates the time left from what runs of the same instance and line-up have taken. Not thread-safe. */
final class Outlook {
    private final int total;
    private final Map<List<String>, Group> groups = new HashMap<>();
    private int finished;
    private int failed;
    private double seconds;

    private static final class Group {
        private final Contender contender;
        private int left;
        private int finished;
        private double seconds;

        Group(Contender contender) {
            this.contender = contender;
        }
    }

    Outlook(List<Trial> trials) {
        total = trials.size();
        trials.forEach(trial -> groupOf(trial).left++);
    }

    void add(Result result) {
        Group group = groupOf(result.trial());
        group.left--;
        group.finished++;
        group.seconds += result.seconds();
        finished++;
        failed += result.failed() ? 1 : 0;
        seconds += result.seconds();
    }

    /** Returns a line such as {@code 12/40 runs, about 7 min left}, with so many cores at work. */
    String line(int cores) {
        double work = 0;
        for (Group group : groups.values()) {
            double each = group.finished > 0
                    ? group.seconds / group.finished
                    : group.contender.seconds().orElse(seconds / finished);
            work += group.left * each * Math.min(cores, group.contender.threads());
        }
        boolean known = cores > 0 && finished < total && !Double.isNaN(work);
        return finished + "/" + total + " runs" + (failed > 0 ? ", " + failed + " failed" : "")
                + (known ? ", about " + Text.roughTime(work / cores) + " left" : "");
    }

    private Group groupOf(Trial trial) {
        return groups.computeIfAbsent(
                List.of(trial.subject().name(), trial.contender().name()), key -> new Group(trial.contender()));
    }
}
