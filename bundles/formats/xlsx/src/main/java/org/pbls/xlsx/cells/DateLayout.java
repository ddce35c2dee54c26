package org.pbls.xlsx.cells;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pbls.io.text.Clock;
import org.pbls.xlsx.cells.Section.Token;

/** Shows a number of days by a section such as ddd or d-mmm. Whatever has hours shows them as in 14:30. */
final class DateLayout implements NumberFormat.Layout {
    private static final Pattern CODE = Pattern.compile("\\[?[ymdhs]+]?|a{3,4}|am/pm|a/p|上午/下午");
    private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);

    /** That of the year 9999. */
    private static final int LAST_DAY = 2_958_465;

    /** Spreadsheets have a 29 February 1900, so their dates before it are one day on. Their weekdays are not. */
    private static final int LEAP_DAY = 60;

    private enum Field {
        NONE,
        DATE,
        WEEKDAY,
        HOURS,
        MINUTES,
        OTHER_TIME
    }

    private final List<Token> tokens;
    private final Locale locale;
    private final List<Field> fields;
    private final boolean elapsedHours;

    DateLayout(Section section) {
        tokens = section.tokens;
        locale = section.locale;
        fields = IntStream.range(0, tokens.size()).mapToObj(this::fieldAt).toList();
        elapsedHours = tokens.stream().anyMatch(token -> token.code().startsWith("[h"));
    }

    /** A letter among digits, as in S00, is only a letter. The only digits of a time are those after its seconds. */
    static boolean suits(Section section) {
        List<Token> tokens = section.tokens;
        for (int i = 0; i < tokens.size(); i++) {
            String before = i == 0 ? "" : tokens.get(i - 1).code();
            boolean ofSeconds = before.equals("0")
                    || (before.equals(".") && i > 1 && tokens.get(i - 2).code().contains("s"));
            if (tokens.get(i).code().equals("general") || (tokens.get(i).isDigit() && !ofSeconds)) {
                return false;
            }
        }
        return tokens.stream().anyMatch(DateLayout::isCode);
    }

    @Override
    public Optional<String> show(BigDecimal number, boolean from1904) {
        double days = number.doubleValue();
        if (days < 0 || days > LAST_DAY) {
            return Optional.empty();
        }
        boolean hasClock = fields.contains(Field.HOURS);
        long seconds = hasClock ? 60 * Math.round(days * Clock.DAY_MINUTES) : Math.round(days * Values.DAY_SECONDS);
        // A time alone is on the first day or two, and that date means nothing.
        if (hasClock && !fields.contains(Field.WEEKDAY) && (days < 2 || !fields.contains(Field.DATE))) {
            return Optional.of(Values.clock(seconds / 60, elapsedHours || seconds == Values.DAY_SECONDS));
        }
        int clockStart = hasClock ? timeFields().min().orElseThrow() : -1;
        int clockEnd = hasClock ? timeFields().max().orElseThrow() : -1;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            if (i == clockStart) {
                text.append(Values.clock(seconds / 60, elapsedHours));
            } else if (i < clockStart || i > clockEnd) {
                text.append(show(i, seconds, from1904));
            }
        }
        return Optional.of(text.toString());
    }

    private String show(int index, long seconds, boolean from1904) {
        String code = tokens.get(index).code();
        long days = seconds / Values.DAY_SECONDS;
        LocalDate day = (from1904 ? DAY_ZERO_1904 : Values.DAY_ZERO).plusDays(days);
        boolean elapsed = code.startsWith("[");
        int width = code.length() - (elapsed ? 2 : 0);
        return switch (fields.get(index)) {
            case NONE, HOURS -> tokens.get(index).text();
            case WEEKDAY -> day.getDayOfWeek().getDisplayName(width == 3 ? TextStyle.SHORT : TextStyle.FULL, locale);
            case DATE -> showDate(code, !from1904 && days < LEAP_DAY ? day.plusDays(1) : day);
            case MINUTES -> padded(elapsed ? seconds / 60 : seconds / 60 % 60, width);
            case OTHER_TIME -> code.contains("s") ? padded(elapsed ? seconds : seconds % 60, width) : "";
        };
    }

    private String showDate(String code, LocalDate date) {
        return switch (code) {
            case "y", "yy" -> padded(date.getYear() % 100, 2);
            case "d", "dd" -> padded(date.getDayOfMonth(), code.length());
            case "m", "mm" -> padded(date.getMonthValue(), code.length());
            case "mmm" -> date.getMonth().getDisplayName(TextStyle.SHORT, locale);
            case "mmmmm" -> date.getMonth().getDisplayName(TextStyle.NARROW, locale);
            default ->
                code.startsWith("y")
                        ? String.valueOf(date.getYear())
                        : date.getMonth().getDisplayName(TextStyle.FULL, locale);
        };
    }

    private IntStream timeFields() {
        return IntStream.range(0, fields.size()).filter(i -> fields.get(i).compareTo(Field.HOURS) >= 0);
    }

    private Field fieldAt(int index) {
        if (!isCode(tokens.get(index))) {
            return Field.NONE;
        }
        String code = tokens.get(index).code();
        if (code.startsWith("ddd") || code.startsWith("aaa")) {
            return Field.WEEKDAY;
        }
        return switch (code.charAt(code.startsWith("[") ? 1 : 0)) {
            case 'y', 'd' -> Field.DATE;
            case 'h' -> Field.HOURS;
            // An m is for minutes after hours or before seconds, and otherwise for the month.
            case 'm' ->
                code.startsWith("[") || (code.length() <= 2 && (nextTo(index, -1, "h") || nextTo(index, 1, "s")))
                        ? Field.MINUTES
                        : Field.DATE;
            default -> Field.OTHER_TIME;
        };
    }

    private boolean nextTo(int index, int step, String letter) {
        for (int i = index + step; i >= 0 && i < tokens.size(); i += step) {
            if (isCode(tokens.get(i))) {
                return tokens.get(i).code().contains(letter);
            }
        }
        return false;
    }

    private static boolean isCode(Token token) {
        return CODE.matcher(token.code()).matches();
    }

    private static String padded(long number, int width) {
        return (width > 1 && number < 10 ? "0" : "") + number;
    }
}
