package org.pbls.model;

import java.util.Arrays;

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

    static RuleFault tooDear(Use use) {
        return new RuleFault(
                use.rule(), "takes the penalty past its limit of " + Ranking.MAX_PENALTY + "; lower the weights");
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
                        + Arrays.stream(thrown.getStackTrace())
                                .filter(frame -> frame.getModuleName() == null
                                        && !frame.getClassName().startsWith(Term.class.getPackageName() + "."))
                                .findFirst()
                                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                                .orElse(""));
    }
}
