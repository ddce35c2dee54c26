package org.pbls.engine;

/** Words for a component's failure. Only the words are kept: a throwable would hold on to the class loader. */
final class Faults {
    private static final int LONGEST = 300;

    private Faults() {}

    static String describe(Throwable thrown) {
        String text =
                thrown.getClass().getSimpleName() + (thrown.getMessage() == null ? "" : ": " + thrown.getMessage());
        String line = text.replaceAll("\\s+", " ");
        return "threw " + (line.length() > LONGEST ? line.substring(0, LONGEST) + "..." : line)
                + where(thrown.getStackTrace());
    }

    static boolean inModel(Throwable thrown) {
        StackTraceElement[] frames = thrown.getStackTrace();
        return frames.length > 0 && inModel(frames[0]);
    }

    private static boolean inModel(StackTraceElement frame) {
        return frame.getClassName().startsWith("org.pbls.model.");
    }

    /** Names the innermost frame that is neither the JDK's nor the model's: the line that its author must look at. */
    static String where(StackTraceElement[] frames) {
        for (StackTraceElement frame : frames) {
            if (frame.getModuleName() == null && !inModel(frame)) {
                return " at " + frame.getClassName() + "." + frame.getMethodName() + "(" + frame.getFileName() + ":"
                        + frame.getLineNumber() + ")";
            }
        }
        return "";
    }
}
