package org.pbls.engine;

import org.pbls.model.RuleFault;
import org.pbls.model.Use;
import org.pbls.searchkit.workspace.Frames;

/**
 * What went wrong while a component was at work. It keeps only words, as a throwable would hold on to a class loader.
 *
 * @param text what follows "it" in the run's record; for a rule's fault, the whole sentence
 */
record Complaint(String text, Cause cause) {
    enum Cause {
        COMPONENT,
        /** No other component is likely to cure that. */
        MEMORY,
        /** The component merely had the model call the rule. */
        RULE
    }

    Complaint(String text) {
        this(text, Cause.COMPONENT);
    }

    static Complaint of(Throwable thrown) {
        if (thrown instanceof RuleFault || thrown instanceof Use.Refusal) {
            return new Complaint(String.valueOf(thrown.getMessage()), Cause.RULE);
        }
        return new Complaint(
                Frames.describe(thrown), thrown instanceof OutOfMemoryError ? Cause.MEMORY : Cause.COMPONENT);
    }
}
