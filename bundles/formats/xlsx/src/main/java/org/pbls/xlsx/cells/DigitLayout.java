package org.pbls.xlsx.cells;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.pbls.xlsx.cells.Section.Token;

/**
 * Shows a number by a section such as "S"00 or 0.0%. Marks between thousands are left out, as they would make 1,200 a
 * doubtful number or a list. Exponents and common fractions lose digits, so those numbers are shown plainly.
 */
final class DigitLayout implements NumberFormat.Layout {
    private final List<Token> tokens;
    private final boolean plain;
    private final boolean showsSign;

    /** The positions of the first digit, of the last, and of the point or else the end. */
    private int first = -1;

    private int last = -1;
    private int point;

    private int decimals;
    private int shift;

    DigitLayout(Section section) {
        tokens = section.tokens;
        point = tokens.size();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.isDigit()) {
                first = first < 0 ? i : first;
                last = i;
                decimals += i > point ? 1 : 0;
            } else if (token.code().equals(".") && point == tokens.size() && bordersOnDigit(i)) {
                point = i;
            } else if (token.code().equals("%")) {
                shift += 2;
            }
        }
        // Each comma after the last digit stands for thousands.
        for (int i = last + 1;
                last >= 0 && i < tokens.size() && tokens.get(i).code().equals(",");
                i++) {
            shift -= 3;
        }
        plain = section.has("e+") || section.has("e-") || (section.has("/") && section.has("?"));
        showsSign = tokens.stream()
                .limit(first < 0 ? tokens.size() : first)
                .anyMatch(token -> token.text().equals("-") || token.text().equals("("));
    }

    @Override
    public Optional<String> show(BigDecimal number, boolean from1904) {
        if (plain) {
            return Optional.empty();
        }
        BigDecimal size = number.abs().movePointRight(shift);
        String digits = size.setScale(decimals, RoundingMode.HALF_UP).toPlainString();
        int dot = decimals > 0 ? digits.indexOf('.') : digits.length();
        String whole = digits.startsWith("0") ? "" : digits.substring(0, dot);
        String fraction = decimals > 0 ? digits.substring(dot + 1).replaceFirst("0+$", "") : "";
        String[] shown = new String[tokens.size()];
        // Whole digits are given out from the right, and the first place takes all that are left.
        for (int i = point - 1, left = whole.length(); i >= 0; i--) {
            if (tokens.get(i).isDigit()) {
                int from = i == first ? 0 : Math.max(0, left - 1);
                shown[i] = left > 0 ? whole.substring(from, left) : padding(i);
                left = from;
            }
        }
        for (int i = point + 1, used = 0; i < shown.length; i++) {
            if (tokens.get(i).isDigit()) {
                shown[i] = used < fraction.length() ? String.valueOf(fraction.charAt(used++)) : padding(i);
            }
        }
        StringBuilder text = new StringBuilder(number.signum() < 0 && !showsSign ? "-" : "");
        for (int i = 0; i < shown.length; i++) {
            if (i == point) {
                text.append(first > point ? whole : "").append(fraction.isEmpty() && !padsFraction() ? "" : ".");
            } else {
                text.append(shown[i] != null ? shown[i] : literal(i, size));
            }
        }
        return Optional.of(text.toString());
    }

    private String literal(int index, BigDecimal size) {
        return switch (tokens.get(index).code()) {
            case "general", "@" -> Values.plain(size);
            case "," -> first >= 0 && index > first ? "" : ",";
            default -> tokens.get(index).text();
        };
    }

    private String padding(int index) {
        return tokens.get(index).code().equals("0") ? "0" : "";
    }

    private boolean padsFraction() {
        return tokens.stream().skip(point).anyMatch(token -> token.code().equals("0"));
    }

    private boolean bordersOnDigit(int index) {
        return (index > 0 && tokens.get(index - 1).isDigit())
                || (index + 1 < tokens.size() && tokens.get(index + 1).isDigit());
    }
}
