package org.pbls.xlsx.cells;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A cell's format, as ECMA-376 part 1, 18.8.30 and 18.8.31 define it. A value that it would hide is shown plainly. */
public final class NumberFormat {
    /** Spreadsheets allow 255 characters. */
    public static final int LONGEST = 1_000;

    public static final NumberFormat GENERAL = new NumberFormat("General");

    private static final NumberFormat DATE = new NumberFormat("yyyy-mm-dd");
    private static final NumberFormat DATE_AND_TIME = new NumberFormat("yyyy-mm-dd hh:mm");

    /** How a section shows a number. It returns nothing for one that it cannot show. */
    interface Layout {
        Optional<String> show(BigDecimal number, boolean from1904);
    }

    private record Choice(Predicate<BigDecimal> applies, Layout layout) {}

    private final List<Choice> choices = new ArrayList<>();
    private final List<Section.Token> forText;

    public NumberFormat(String code) {
        List<Section> sections = Section.allOf(code);
        int last = sections.size() - 1;
        forText = last >= 3 || sections.get(last).has("@") ? sections.remove(last).tokens : List.of();
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            choices.add(new Choice(
                    section.condition().orElse(bySign(i, sections.size())),
                    DateLayout.suits(section) ? new DateLayout(section) : new DigitLayout(section)));
        }
    }

    /** Returns the code of a format that has only a number. Dates that depend on the reader's country are as in ISO 8601. */
    public static String builtIn(int id) {
        return switch (id) {
            case 1, 3, 5, 6, 37, 38, 41, 42, 59, 61 -> "0";
            case 2, 4, 7, 8, 39, 40, 43, 44, 60, 62 -> "0.00";
            case 9, 67 -> "0%";
            case 10, 68 -> "0.00%";
            case 14, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 81 -> "yyyy-mm-dd";
            case 15 -> "d-mmm-yy";
            case 16 -> "d-mmm";
            case 17 -> "mmm-yy";
            case 18, 19, 20, 21, 32, 33, 75, 76 -> "h:mm";
            case 22, 34, 35, 55, 56, 77 -> "yyyy-mm-dd h:mm";
            case 45, 47, 78, 80 -> "mm:ss";
            case 46, 79 -> "[h]:mm";
            default -> "General";
        };
    }

    public String show(BigDecimal number, boolean from1904) {
        for (Choice choice : choices) {
            if (choice.applies().test(number)) {
                return choice.layout()
                        .show(number, from1904)
                        .filter(text -> !text.isBlank())
                        .orElseGet(() -> Values.plain(number));
            }
        }
        return Values.plain(number);
    }

    /** Shows what is known to be a date or time, even if the format is not for one. */
    public String showMoment(BigDecimal days) {
        if (choices.stream().anyMatch(choice -> choice.layout() instanceof DateLayout)) {
            return show(days, false);
        }
        boolean whole = days.signum() > 0 && days.stripTrailingZeros().scale() <= 0;
        return (whole ? DATE : DATE_AND_TIME).show(days, false);
    }

    public String showText(String text) {
        if (forText.isEmpty() || text.isEmpty()) {
            return text;
        }
        // A format that repeats the text would multiply the memory that it takes, and one without it hides it.
        return forText.stream().filter(token -> token.code().equals("@")).count() == 1
                ? forText.stream()
                        .map(token -> token.code().equals("@") ? text : token.text())
                        .collect(Collectors.joining())
                : text;
    }

    /** Sections are for positive numbers, for negative ones and for zero. The last takes what is left. */
    private static Predicate<BigDecimal> bySign(int index, int count) {
        if (index == count - 1) {
            return number -> true;
        }
        return index > 0 ? number -> number.signum() < 0 : number -> number.signum() >= (count == 2 ? 0 : 1);
    }
}
