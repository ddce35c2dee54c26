package org.pbls.io.options;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbls.api.InputException;

/** Times and counts as people type them. */
public final class Quantities {
    private static final Pattern TIME_PART = Pattern.compile("(\\d+(?:\\.\\d*)?|\\.\\d+) ?(ms|s|min|m|h|d)");
    private static final Pattern COUNT = Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:[eE]\\d{1,2})?)([kKMGT]?)");

    private Quantities() {}

    /** Takes 30s, 500ms, 1.5m, 1h30m or 2d. A bare number is in seconds. */
    public static Duration time(String text) {
        String typed = text.strip().toLowerCase(Locale.ROOT);
        String withUnit = typed.matches("[\\d.]+") ? typed + "s" : typed;
        Matcher part = TIME_PART.matcher(withUnit);
        BigDecimal millis = BigDecimal.ZERO;
        int position = 0;
        do {
            if (!part.region(position, withUnit.length()).lookingAt()) {
                throw new InputException("\"" + text + "\" is not a time such as 500ms, 30s, 5m or 1h30m");
            }
            millis = millis.add(new BigDecimal(part.group(1)).multiply(BigDecimal.valueOf(millisIn(part.group(2)))));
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
        return switch (unit) {
            case "ms" -> 1;
            case "s" -> 1_000;
            case "h" -> 3_600_000;
            case "d" -> 86_400_000;
            default -> 60_000;
        };
    }
}
