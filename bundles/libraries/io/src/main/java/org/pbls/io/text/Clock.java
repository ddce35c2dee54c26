package org.pbls.io.text;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Times of day and days of the week as people write them. */
public final class Clock {
    public static final int DAY_MINUTES = 24 * 60;

    /** What stands between the ends of a range. */
    static final Pattern DASH = Pattern.compile("(?i) ?[-\\x{2010}-\\x{2015}\\x{2212}] ?| (?:to|until) ");

    private static final Pattern TIME =
            Pattern.compile("(\\d{1,2})(?:[:.h](\\d\\d)(?::00(?:\\.0+)?)?|h)? ?(?:([ap])\\.? ?m\\.?)?");
    private static final Pattern DIGITS = Pattern.compile("([012]\\d)([0-5]\\d)");

    /** Spreadsheets keep a time as a share of the day, and some exports show that. Two decimals would be minutes. */
    private static final Pattern SHARE = Pattern.compile("0[.,](\\d|\\d{3,}|75)");

    /** Some exports put the day from which they count before a time. */
    private static final Pattern EPOCH = Pattern.compile("^(1899-12-3[01]|1900-01-0[01]|1970-01-01)[ t]");

    private Clock() {}

    /** Reads 9, 9:00, 09:00:00, 9.30, 0930, 9h30, 9am or noon, as minutes after midnight. */
    public static OptionalInt time(String typed) {
        String text = EPOCH.matcher(typed.toLowerCase(Locale.ROOT).strip())
                .replaceFirst("")
                .replace("noon", "12:00");
        if (SHARE.matcher(text).matches()) {
            return OptionalInt.of((int) Math.round(DAY_MINUTES * Double.parseDouble(text.replace(',', '.'))));
        }
        Matcher time =
                TIME.matcher(DIGITS.matcher(text).matches() ? text.substring(0, 2) + ":" + text.substring(2) : text);
        if (!time.matches()) {
            return OptionalInt.empty();
        }
        int hour = Integer.parseInt(time.group(1));
        int minute = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
        String half = time.group(3);
        int minutes = 60 * (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0)) + minute;
        boolean valid = minute < 60 && minutes <= DAY_MINUTES && (half == null || (hour >= 1 && hour <= 12));
        return valid ? OptionalInt.of(minutes) : OptionalInt.empty();
    }

    /** Tells whether a text starts with an hour such as 2:00, which would be at night but may be meant for the afternoon. */
    public static boolean mayBeAfternoon(String text) {
        return text.matches("(?i)[1-6](\\D[^m]*)?");
    }

    /** Reads an English day, or a range of them such as Mon-Fri, which may wrap round the week's end. */
    public static Optional<List<DayOfWeek>> weekdays(String text) {
        String[] ends = DASH.split(text, -1);
        Optional<DayOfWeek> from = weekday(ends[0]);
        Optional<DayOfWeek> to = weekday(ends[ends.length - 1]);
        if (ends.length > 2 || from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        int length = Math.floorMod(to.get().getValue() - from.get().getValue(), 7);
        return Optional.of(
                IntStream.rangeClosed(0, length).mapToObj(from.get()::plus).toList());
    }

    /** Reads an English day's name, or its start from two letters on. */
    public static Optional<DayOfWeek> weekday(String text) {
        String key = text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{Nd}]", "");
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> key.length() >= 2
                        && ((day.name() + "s").toLowerCase(Locale.ROOT).startsWith(key)
                                || key.equals(shortName(day).toLowerCase(Locale.ROOT) + "s")))
                .findFirst();
    }

    /** Finds a day among those of a week, by its own name or by any English form of it. */
    public static OptionalInt dayAmong(List<String> days, String text) {
        String weekday = weekday(text).map(Clock::shortName).orElse(text);
        return IntStream.range(0, days.size())
                .filter(day ->
                        days.get(day).equalsIgnoreCase(weekday) || days.get(day).equalsIgnoreCase(text))
                .findFirst();
    }

    public static String shortName(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }
}
