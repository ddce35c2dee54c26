package org.pbls.xlsx.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Numbers and moments as workbooks store them. */
public final class Values {
    /** The day that spreadsheets count from. */
    static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    static final int DAY_SECONDS = 24 * 60 * 60;

    /** What a spreadsheet keeps of a fraction. */
    private static final int PRECISION = 15;

    /** No double has more digits, or a larger exponent. */
    private static final int LONGEST = 400;

    private Values() {}

    /** Reads a number without the noise of binary fractions, but with all of its whole digits. */
    public static Optional<BigDecimal> number(String text) {
        try {
            return Optional.of(text)
                    .filter(digits -> digits.length() <= LONGEST)
                    .map(BigDecimal::new)
                    .filter(number -> Math.abs((long) number.scale()) <= LONGEST)
                    .map(number ->
                            number.round(new MathContext(Math.max(PRECISION, number.precision() - number.scale()))));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    public static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** Shows minutes as in 14:30. Hours that have elapsed go on past 24. */
    public static String clock(long minutes, boolean elapsed) {
        long hours = elapsed ? minutes / 60 : minutes / 60 % 24;
        return (hours < 10 ? "0" : "") + hours + (minutes % 60 < 10 ? ":0" : ":") + minutes % 60;
    }

    /** Reads an ISO 8601 date, time or duration as days after {@link #DAY_ZERO}. A zone is passed over, as cells have none. */
    public static Optional<BigDecimal> days(String text) {
        try {
            return Optional.of(BigDecimal.valueOf(secondsOf(text) / DAY_SECONDS));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static double secondsOf(String text) {
        if (text.startsWith("P")) {
            Duration length = Duration.parse(text);
            return length.toSeconds() + length.toNanosPart() / 1e9;
        }
        double seconds = 0;
        for (String part : text.replaceFirst("(Z|[+-]\\d\\d:\\d\\d)$", "").split("[T ]", 2)) {
            if (part.contains(":")) {
                seconds += part.startsWith("24:00")
                        ? DAY_SECONDS
                        : LocalTime.parse(part).toNanoOfDay() / 1e9;
            } else if (!part.isEmpty()) {
                seconds += (double) DAY_SECONDS * ChronoUnit.DAYS.between(DAY_ZERO, LocalDate.parse(part));
            }
        }
        return seconds;
    }
}
