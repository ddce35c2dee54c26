package org.pbls.model;

import java.util.Optional;

/** A rule's code has failed, so no score can be trusted. It keeps only text, and may be passed between threads. */
public final class RuleFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String rule;

    /** Creates one. The complaint follows the rule's name, as in {@code "hung"}. */
    public RuleFault(String rule, String complaint) {
        super("the rule " + rule + " " + complaint);
        this.rule = rule;
    }

    /** Returns the rule's name. */
    public String rule() {
        return rule;
    }

    /** Returns the frame of a rule's code that the model has called, if a thread's stack is in one. */
    public static Optional<StackTraceElement> frameIn(StackTraceElement[] frames) {
        StackTraceElement outermost = null;
        for (StackTraceElement frame : frames) {
            String type = frame.getClassName();
            if (outermost != null
                    && (type.startsWith(Term.class.getName()) || type.startsWith(Binding.class.getName()))) {
                return Optional.of(outermost);
            }
            boolean ours = type.startsWith("org.pbls.model.")
                    || type.startsWith("org.pbls.engine.")
                    || type.contains("$$Lambda");
            outermost = ours || frame.getModuleName() != null ? outermost : frame;
        }
        return Optional.empty();
    }

    /** Passes on what is no fault of the rule's, and otherwise lays it at its door. */
    static RuntimeException of(Use use, Throwable thrown) {
        if (thrown instanceof Use.Refusal || thrown instanceof RuleFault) {
            return (RuntimeException) thrown;
        }
        if (thrown instanceof OutOfMemoryError error) {
            throw error;
        }
        String why = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
        return new RuleFault(
                use.rule(),
                "threw " + thrown.getClass().getSimpleName() + why
                        + frameIn(thrown.getStackTrace())
                                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                                .orElse(""));
    }
}
