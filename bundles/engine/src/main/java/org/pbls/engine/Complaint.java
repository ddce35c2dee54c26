package org.pbls.engine;

import org.pbls.searchkit.workspace.Frames;

/**
 * What a component did wrong. It keeps only words, as a throwable would hold on to the component's class loader.
 *
 * @param text what follows "it" in the run's record
 * @param outOfMemory whether it ran out of memory, which no other component is likely to cure
 */
record Complaint(String text, boolean outOfMemory) {
    Complaint(String text) {
        this(text, false);
    }

    Complaint(Throwable thrown) {
        this(Frames.describe(thrown), thrown instanceof OutOfMemoryError);
    }
}
