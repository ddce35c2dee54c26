package org.pbls.engine;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Map;
import org.pbls.api.solver.CpuUse;

/**
 * Reads the CPU clocks of a run's search threads, but only once it has been asked to: the first reading in a JVM takes as long as a
 * small instance does to solve. Thread-safe.
 */
final class CpuMeter {
    private final Meter meter;

    /** The search time at which each thread began, by id, until it ends. */
    private final Map<Long, Double> running = new HashMap<>();

    private final Map<Long, CpuUse> readings = new HashMap<>();
    private boolean asked;

    CpuMeter(Meter meter) {
        this.meter = meter;
    }

    /** Counts the calling thread from now on. */
    synchronized void begin() {
        running.put(Thread.currentThread().getId(), meter.seconds());
    }

    /** Takes the calling thread's last reading, as its clock goes with it. */
    synchronized void end() {
        if (asked) {
            running.forEach(this::read);
        }
        running.remove(Thread.currentThread().getId());
    }

    synchronized CpuUse use() {
        asked = true;
        running.forEach(this::read);
        return new CpuUse(
                readings.values().stream().mapToDouble(CpuUse::cpuSeconds).sum(),
                readings.values().stream().mapToDouble(CpuUse::threadSeconds).sum());
    }

    private void read(long thread, double began) {
        ThreadMXBean clocks = ManagementFactory.getThreadMXBean();
        long nanos = clocks.isThreadCpuTimeSupported() ? clocks.getThreadCpuTime(thread) : -1;
        if (nanos >= 0) {
            readings.put(thread, new CpuUse((double) nanos / 1e9, meter.seconds() - began));
        }
    }
}
