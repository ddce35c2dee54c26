package org.pbls.io.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.pbls.model.Score;

/** Words and numbers as the terminal shows them, the same in every locale. */
public final class Text {
    private static final int LONGEST_SLUG = 60;

    private Text() {}

    /** Spells out whatever could steer a terminal or break a line, so that users' text stays text. */
    public static String plain(String text) {
        StringBuilder result = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (Character.getType(c)) {
                case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    result.append(String.format(Locale.ROOT, "\\u%04X", c));
                default -> result.appendCodePoint(c);
            }
        });
        return result.toString();
    }

    /** With at most so many decimals, and no zeros at the end. */
    public static String decimal(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Such as 950, 12.3k or 4.5M: the forms that {@code --moves} takes. */
    public static String count(double value) {
        int thousands = value < 1 ? 0 : Math.min(4, (int) Math.log10(value) / 3);
        return thousands == 0
                ? decimal(value, 0)
                : decimal(value / Math.pow(1000, thousands), 1) + "kMGT".charAt(thousands - 1);
    }

    /** A percentage, with more decimals the smaller it is. */
    public static String share(long part, long whole) {
        double percent = whole == 0 ? 0 : 100.0 * (double) part / (double) whole;
        return decimal(percent, percent < 0.1 ? 3 : percent < 1 ? 2 : 1) + "%";
    }

    /** Such as 45 s, 12 min or 3.5 h. */
    public static String roughTime(double seconds) {
        if (seconds < 100) {
            return decimal(seconds, 0) + " s";
        }
        return seconds < 6_000 ? decimal(seconds / 60, 0) + " min" : decimal(seconds / 3_600, 1) + " h";
    }

    /** A score in a few words. */
    public static String summary(Score score) {
        return (score.unplaced() > 0 ? score.unplaced() + " unplaced, " : "")
                + (score.brokenRules() > 0 ? plural(score.brokenRules(), "broken required rule") + ", " : "")
                + "penalty " + score.penalty()
                + (score.moved() > 0 ? ", " + score.moved() + " moved" : "");
    }

    /** Letters, digits and a few marks only, so that users' text is safe as part of a file name. */
    public static String slug(String text) {
        String safe = text.replaceAll("[^A-Za-z0-9.-]+", "_");
        return safe.substring(Math.max(0, safe.length() - LONGEST_SLUG));
    }

    public static String plural(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Returns a value in quotes, if in a sentence it would not be plain where it ends. */
    public static String asOneWord(String value) {
        return value.matches("[^\\s'\"]*[^\\s'\",;.]") ? value : "\"" + value + "\"";
    }
}
