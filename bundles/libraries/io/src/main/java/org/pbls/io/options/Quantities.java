package org.pbls.io.options;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbls.api.InputException;

/** Times and counts as people type them. */
public final class Quantities {
    private static final Pattern TIME_PART = Pattern.compile("(\\d+,\\d+|\\d+(?:\\.\\d*)?|\\.\\d+) ?"
            + "(ms|m(?:illi)?sec(?:ond)?s?|s|sec(?:ond)?s?|m|min(?:ute)?s?|h|hrs?|hours?|d|days?)(?![a-z])"
            + "(?:$|,? ?(?:and )?(?=[\\d.]))");

    /** To some, 1,500 is one and a half. */
    private static final Pattern DOUBTFUL_COMMA = Pattern.compile("\\d,\\d{3}");

    private static final Pattern COUNT = Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:[eE]\\d{1,2})?)([kKMGT]?)");

    private Quantities() {}

    /** Takes 30s, 1.5m, 1h30m, "1,5 min" or "1 hour and 30 minutes". A bare number is in seconds. */
    public static Duration time(String text) {
        String typed = text.replaceAll("[\\h\\v]+", " ").strip().toLowerCase(Locale.ROOT);
        if (DOUBTFUL_COMMA.matcher(typed).find()) {
            throw new InputException("\"" + text
                    + "\" is not a time, as its comma could mark thousands or decimals; leave it out or write a point");
        }
        String withUnit = typed.matches("[\\d.,]+") ? typed + "s" : typed;
        Matcher part = TIME_PART.matcher(withUnit);
        BigDecimal millis = BigDecimal.ZERO;
        int position = 0;
        do {
            if (!part.region(position, withUnit.length()).lookingAt()) {
                throw new InputException("\"" + text + "\" is not a time such as 30s, 2 minutes or 1h30m");
            }
            BigDecimal number = new BigDecimal(part.group(1).replace(',', '.'));
            millis = millis.add(number.multiply(BigDecimal.valueOf(millisIn(part.group(2)))));
            position = part.end();
        } while (position < withUnit.length());
        // Capped far past the longest budget, which then refuses it by name.
        return Duration.ofNanos(
                millis.movePointRight(6).min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue());
    }

    /** Takes 1500, 1_500, 1.5k, 10M, 2G or 1e6. */
    public static long count(String text) {
        Matcher number = COUNT.matcher(text.strip().replace("_", ""));
        if (!number.matches()) {
            throw new InputException("\"" + text + "\" is not a whole number such as 7, 200k or 10M");
        }
        String unit = number.group(2).toUpperCase(Locale.ROOT);
        int zeros = unit.isEmpty() ? 0 : 3 * (1 + "KMGT".indexOf(unit));
        try {
            return new BigDecimal(number.group(1)).movePointRight(zeros).longValueExact();
        } catch (ArithmeticException e) {
            throw new InputException("\"" + text + "\" is too large or not whole");
        }
    }

    public static int smallCount(String text) {
        long count = count(text);
        if (count != (int) count) {
            throw new InputException("\"" + text + "\" is too large");
        }
        return (int) count;
    }

    private static long millisIn(String unit) {
        return switch (unit.charAt(0)) {
            case 's' -> 1_000;
            case 'h' -> 3_600_000;
            case 'd' -> 86_400_000;
            default -> unit.equals("m") || unit.startsWith("min") ? 60_000 : 1;
        };
    }
}
