package org.pbls.reports;

import java.util.Locale;
import org.pbls.io.text.Text;

/**
 * A cell of a table.
 *
 * @param text what people read
 * @param raw what programs read: a number in full, and with no mark
 * @param number whether it is a number of ours, as opposed to text that may be the user's
 * @param strong whether it stands out
 */
record Cell(String text, String raw, boolean number, boolean strong) {
    static final String MARK = "*";

    static Cell of(String text) {
        return new Cell(Text.plain(text), text, false, false);
    }

    /** NaN stands for no value. */
    static Cell of(double value, int decimals) {
        if (Double.isNaN(value)) {
            return new Cell("", "", true, false);
        }
        return new Cell(String.format(Locale.ROOT, "%." + decimals + "f", value), Text.decimal(value, 12), true, false);
    }

    static Cell probability(double p) {
        return new Cell(p < 0.001 ? "<0.001" : of(p, 3).text, String.valueOf(p), true, false);
    }

    Cell strongIf(boolean on) {
        return new Cell(text, raw, number, on);
    }

    Cell markedIf(boolean on) {
        return new Cell(on ? text + MARK : text, raw, number, strong);
    }
}
