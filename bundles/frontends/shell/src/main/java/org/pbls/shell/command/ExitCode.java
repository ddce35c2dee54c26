package org.pbls.shell.command;

/** How a command ended, as the process reports it. */
public final class ExitCode {
    /** Done, with a complete and valid timetable where there is one. */
    public static final int DONE = 0;

    /** Our own fault. */
    public static final int FAULT = 1;

    /** Bad usage or input. */
    public static final int BAD_INPUT = 2;

    /** A timetable is incomplete or invalid, or the work was stopped before there was one. */
    public static final int INCOMPLETE = 3;

    private ExitCode() {}
}
