package org.pbls.sheets.grid;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbls.io.text.Items;

/** The text of a cell. What a person cannot see in a spreadsheet makes no difference. */
public final class Cells {
    private static final Pattern INVISIBLE = Pattern.compile("[\\x{200B}\\x{FEFF}\\x{2060}\\x{1A}]");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern BREAKS = Pattern.compile(" ?(?:\\R ?)++");
    private static final Pattern WHOLE = Pattern.compile("\\+?(\\d{1,9})(?:[.,]0{1,2}|\\.0{4,})?");
    private static final Pattern EXPONENT = Pattern.compile("\\d(\\.\\d{1,15})?[eE]\\+?0{0,2}[0-8]");
    private static final Pattern THOUSANDS = Pattern.compile("\\d{1,3}[ '’]\\d{3}");

    private Cells() {}

    /** Leaves single spaces and line breaks, and none at the ends. */
    static String tidy(String cell) {
        if (cell.chars().allMatch(c -> c > ' ' && c < 0x7F)) {
            return cell;
        }
        String text = INVISIBLE
                .matcher(Normalizer.normalize(cell, Normalizer.Form.NFC))
                .replaceAll("");
        return BREAKS.matcher(SPACES.matcher(text).replaceAll(" "))
                .replaceAll("\n")
                .strip();
    }

    /** What is compared where case, width, spaces and marks do not matter. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder();
        // Marks go first, or a footnote's raised digit would become a plain one.
        text.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return Normalizer.normalize(key, Normalizer.Form.NFKC);
    }

    /** Makes letters small, and full-width ones plain. */
    public static String caseless(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** Reads 30, 30.0, 30,00 or 3E+01. With three digits after it, a point or comma may mean thousands, so that is refused. */
    public static OptionalInt whole(String text) {
        if (EXPONENT.matcher(text).matches()) {
            BigDecimal value = new BigDecimal(text).stripTrailingZeros();
            return value.scale() <= 0 ? OptionalInt.of(value.intValue()) : OptionalInt.empty();
        }
        Matcher number = WHOLE.matcher(THOUSANDS.matcher(text).matches() ? text.replaceAll("\\D", "") : text);
        return number.matches() ? OptionalInt.of(Integer.parseInt(number.group(1))) : OptionalInt.empty();
    }

    public static String oneLine(String text) {
        return Items.oneLine(text);
    }
}
