package org.pbls.text;

/**
 * Keeps text from running as a formula when a spreadsheet opens a CSV file. Text that starts like one gets an
 * apostrophe in front. So does text that would be mistaken for such a result, which makes the change reversible.
 */
public final class Formulas {
    private static final String STARTS = "=+-@\t\r\n";

    private Formulas() {}

    /** Returns text as it is written into a cell. */
    public static String disarm(String text) {
        return startsLikeFormula(text) ? "'" + text : text;
    }

    /** Undoes {@link #disarm}. */
    public static String restore(String cell) {
        return cell.startsWith("'") && startsLikeFormula(cell) ? cell.substring(1) : cell;
    }

    private static boolean startsLikeFormula(String text) {
        int first = 0;
        while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
            first++;
        }
        return first < text.length() && STARTS.indexOf(text.charAt(first)) >= 0;
    }
}
