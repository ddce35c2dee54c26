package org.pbls.searchkit.workspace;

import java.util.List;
import java.util.Optional;

/** Words for where and how a component failed. Only the words are kept: a throwable would hold on to its class loader. */
public final class Frames {
    private static final int LONGEST = 300;

    private static final List<String> CALLERS_OF_RULES = List.of("org.pbls.model.Term", "org.pbls.model.Binding");

    private Frames() {}

    /** Returns one line such as {@code threw IllegalStateException: why at Class.method(File.java:12)}. */
    public static String describe(Throwable thrown) {
        String message = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
        String line = (thrown.getClass().getSimpleName() + message).replaceAll("\\s+", " ");
        return "threw " + (line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line)
                + where(thrown.getStackTrace());
    }

    /** Tells whether the model itself threw something. */
    public static boolean inModel(Throwable thrown) {
        StackTraceElement[] frames = thrown.getStackTrace();
        return frames.length > 0 && inModel(frames[0]);
    }

    private static boolean inModel(StackTraceElement frame) {
        return frame.getClassName().startsWith("org.pbls.model.");
    }

    /** Names the innermost frame that is not the JDK's, the model's or the API's: the line that its author must look at. */
    public static String where(StackTraceElement[] frames) {
        for (StackTraceElement frame : frames) {
            if (frame.getModuleName() == null
                    && !inModel(frame)
                    && !frame.getClassName().startsWith("org.pbls.api.")) {
                return " at " + frame.getClassName() + "." + frame.getMethodName() + "(" + frame.getFileName() + ":"
                        + frame.getLineNumber() + ")";
            }
        }
        return "";
    }

    /** Returns the frame of a rule's code that the model has called, if a thread's stack is in one. */
    public static Optional<StackTraceElement> inRule(StackTraceElement[] frames) {
        StackTraceElement outermost = null;
        for (StackTraceElement frame : frames) {
            String type = frame.getClassName();
            if (outermost != null && CALLERS_OF_RULES.stream().anyMatch(type::startsWith)) {
                return Optional.of(outermost);
            }
            boolean between =
                    inModel(frame) || type.startsWith("org.pbls.engine.RuleBook") || type.contains("$$Lambda");
            outermost = between || frame.getModuleName() != null ? outermost : frame;
        }
        return Optional.empty();
    }
}
