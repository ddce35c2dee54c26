package org.pbls.experiments;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.pbls.io.json.Figures;

/** The CPU time of a run's threads or processes. It has to be sampled, as each one's is gone when it ends. Not thread-safe. */
final class CpuTime {
    /** Below this share a run is starved. The JVM's compiler and collector take some of a full machine. */
    private static final double LEAST_SHARE = 0.8;

    /** What comes after the last sample is not seen, and starting takes a moment too. */
    private static final int TICKS_FORGIVEN = 4;

    private final Map<Long, Long> nanosById = new HashMap<>();
    private final double slackSeconds;

    /** Takes the time between samples. */
    CpuTime(Duration tick) {
        slackSeconds = TICKS_FORGIVEN * (double) tick.toNanos() / 1e9;
    }

    /** A time below 0 is that of one that has ended, or cannot be measured. */
    void sample(long id, long nanos) {
        if (nanos >= 0) {
            nanosById.merge(id, nanos, Math::max);
        }
    }

    /** Adds the verdict to the record of a run that should have kept some cores busy; nothing if no sample was taken. */
    void addTo(Figures record, int cores) {
        if (nanosById.isEmpty()) {
            return;
        }
        double used =
                (double) nanosById.values().stream().mapToLong(Long::longValue).sum() / 1e9;
        double seconds = record.number("seconds").doubleValue();
        record.put("cpuSeconds", Math.round(used * 1000) / 1000.0)
                .put("starved", used / cores < Math.min(LEAST_SHARE * seconds, seconds - slackSeconds));
    }
}
