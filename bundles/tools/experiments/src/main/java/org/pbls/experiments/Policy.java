package org.pbls.experiments;

/**
 * Which stored runs a command replaces, and which builds it may add to them.
 *
 * @param retry whether failed runs are run again
 * @param repeatStarved whether starved runs are
 * @param mixBuilds whether the components, the engine and the model may be other builds than the folder's
 */
public record Policy(boolean retry, boolean repeatStarved, boolean mixBuilds) {
    boolean repeatsAny() {
        return retry || repeatStarved;
    }

    boolean repeats(Result result) {
        return (retry && result.failed()) || (repeatStarved && result.starved());
    }

    /** Returns it as options of {@code bench}, each after a space. */
    String options() {
        return (retry ? " --retry" : "")
                + (repeatStarved ? " --repeat-starved" : "")
                + (mixBuilds ? " --mix-builds" : "");
    }
}
