package org.pbls.catalogue;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A benchmark instance and the results that have been published for it. Immutable.
 *
 * @param set the benchmark's short name, such as {@code socha}
 * @param name the instance's name in the literature
 * @param home where to get it
 * @param measure what the results count: {@code penalty}, or {@code unplaced} events
 * @param results at least one, the lower the better
 */
public record PublicInstance(String set, String name, String home, String measure, List<Result> results) {
    /** Copies the list. */
    public PublicInstance {
        results = List.copyOf(results);
    }

    /**
     * What one method achieved. Immutable.
     *
     * @param source the paper's authors and year
     * @param best its best run, if that was published
     * @param mean the mean of its runs, if that was published
     */
    public record Result(
            String source, @Nullable Integer best, @Nullable Double mean) {}
}
