package org.pbls.api.solver;

/**
 * What the search threads of a run have had of the machine. On idle cores the two figures are about equal. Immutable.
 *
 * @param cpuSeconds their CPU time, summed
 * @param threadSeconds the search time during which each was there, summed
 */
public record CpuUse(double cpuSeconds, double threadSeconds) {
    /** Nothing was measured. */
    public static final CpuUse NONE = new CpuUse(0, 0);
}
