package org.pbls.experiments;

import java.time.Duration;
import org.pbls.api.solver.CpuUse;
import org.pbls.io.json.Figures;

/** Decides whether a run got the CPU time that it could have used. */
final class Starvation {
    /** Below this share a run is starved. The JVM's compiler and collector take some of a full machine. */
    private static final double LEAST_SHARE = 0.8;

    private Starvation() {}

    /**
     * Adds the verdict to a run's record, or nothing if nothing was measured.
     *
     * @param cores the most that it could have kept busy
     * @param slack the loss that is forgiven on each
     */
    static void judge(Figures record, CpuUse use, int cores, Duration slack) {
        if (use.threadSeconds() <= 0) {
            return;
        }
        double seconds = record.number("seconds").doubleValue();
        double due = Math.min(use.threadSeconds(), cores * seconds);
        double forgiven = Math.max(1 - LEAST_SHARE, (double) slack.toMillis() / 1000 / seconds);
        record.put("cpuSeconds", Math.round(use.cpuSeconds() * 1000) / 1000.0)
                .put("starved", forgiven < 1 && use.cpuSeconds() < (1 - forgiven) * due);
    }
}
