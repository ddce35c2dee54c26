package org.pbls.api;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A fault in what a user gave us: a file, a name or a value. The message says where and why, and is meant to be shown
 * as it is, with no stack trace. It may be passed between threads.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * One of the faults in some tables. Immutable.
     *
     * @param table the file or sheet, or an empty text
     * @param row its number as a spreadsheet shows it, or 0 for a whole table
     * @param column its heading, or an empty text
     * @param why what is wrong
     */
    public record Problem(String table, int row, String column, String why) {
        @Override
        public String toString() {
            String where = table + (row == 0 ? "" : ", row " + row) + (column.isEmpty() ? "" : ", column " + column);
            return where.isEmpty() ? why : where + ": " + why;
        }
    }

    private final List<Problem> problems;

    /** Creates one for several faults. The message has a line for each. */
    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** Creates one with a message that says where and why. */
    public InputException(String message) {
        super(message);
        problems = List.of();
    }

    /** Creates one with a message that says where and why, and the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
        problems = List.of();
    }

    /** Returns the faults one by one, or nothing if there is only the message. */
    public List<Problem> problems() {
        return problems;
    }
}
