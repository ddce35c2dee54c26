package org.pbls.csv;

import java.io.IOException;
import java.io.Reader;
import org.pbls.api.InputException;
import org.pbls.sheets.grid.Limits;
import org.pbls.text.encoding.Encoding;

/** Refuses a file that is no text or is past the limits, in a fraction of the time that parsing it would take. */
final class Survey {
    private long rows;
    private boolean quoted;
    private boolean quoteOpens = true;
    private char previous = '\n';

    private Survey() {}

    static void check(Encoding.Text decoded, String source) throws IOException {
        Survey survey = new Survey();
        char[] buffer = new char[1 << 14];
        try (Reader text = decoded.open()) {
            for (int count = 0; count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    // A workbook, like any zip, has these among its first bytes.
                    if (buffer[i] == 0) {
                        throw new InputException(source + ", row " + (survey.rows + (survey.previous == '\n' ? 1 : 0))
                                + ": it is not text, as it has a NUL; if it is a workbook, its name must end in .xlsx");
                    }
                    survey.see(buffer[i]);
                }
                Limits.requireTable(survey.rows, 0, source);
            }
        }
    }

    /** A line break within quotes starts no row. A quote opens at a cell's start, or as the second of a pair. */
    private void see(char c) {
        if (!quoted && (previous == '\n' || (previous == '\r' && c != '\n'))) {
            rows++;
        }
        if (c == '"' && (quoted || quoteOpens)) {
            quoted = !quoted;
            quoteOpens = true;
        } else if (c != ' ') {
            quoteOpens = c < ' ' || Csv.SEPARATORS.indexOf(c) >= 0;
        }
        previous = c;
    }
}
