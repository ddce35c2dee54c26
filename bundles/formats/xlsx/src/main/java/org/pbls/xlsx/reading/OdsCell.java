package org.pbls.xlsx.reading;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pbls.io.text.Clock;
import org.pbls.sheets.grid.Grid;
import org.pbls.xlsx.cells.NumberFormat;
import org.pbls.xlsx.cells.Values;

/** An OpenDocument cell has both its value and the text that it shows. The value is taken where the text would mislead. */
final class OdsCell {
    /** The elements within a paragraph whose text is no part of it: comments and drawings. */
    private static final Set<String> ASIDES = Set.of("annotation", "note", "ruby-text", "frame", "custom-shape");

    private static final Pattern LOSES_DIGITS = Pattern.compile("#*|-?[\\d.,]+E[+-]?\\d+|-?(\\d+ +)?\\d+/\\d+");
    private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}([\\h.,'’]\\d{3}){1,9}([.,]\\d+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,\\d+%?");
    private static final Pattern WHITE_SPACE = Pattern.compile("[\\r\\n]");
    private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);

    private OdsCell() {}

    /** Reads the cell that has just started. */
    static String read(Xml xml) {
        String type = xml.has("value-type", "error") ? "error" : xml.attribute("value-type");
        boolean formula = !xml.attribute("formula").isEmpty();
        String value = xml.attribute(
                switch (type) {
                    case "date", "time", "boolean", "string" -> type + "-value";
                    default -> "value";
                });
        Optional<String> paragraphs = paragraphs(xml);
        if (formula && value.isEmpty() && paragraphs.isEmpty() && !type.equals("string")) {
            return Grid.UNCOMPUTED;
        }
        String shown = paragraphs.orElse("").strip();
        if (type.equals("error")) {
            // Err:502 and its like have no name that other spreadsheets know.
            return shown.startsWith("#") ? shown : "#VALUE!";
        }
        if (value.isEmpty()) {
            return shown;
        }
        return switch (type) {
            case "boolean" -> value.equalsIgnoreCase("true") || value.equals("1") ? "TRUE" : "FALSE";
            case "time" -> Values.days(value).map(days -> time(days, shown)).orElse(shown);
            case "date" ->
                Values.days(value)
                        .filter(days -> shown.isEmpty() || (days.doubleValue() < 2 && shown.contains(":")))
                        .map(NumberFormat.GENERAL::showMoment)
                        .orElse(shown);
            case "string" -> shown.isEmpty() ? value : shown;
            default -> Values.number(value).map(number -> number(number, shown)).orElse(shown);
        };
    }

    /** Past a day, only the text tells a time of day from a length. */
    private static String time(BigDecimal days, String shown) {
        long minutes = Math.round(days.doubleValue() * Clock.DAY_MINUTES);
        return Values.clock(
                minutes, minutes <= Clock.DAY_MINUTES || Clock.time(shown).isEmpty());
    }

    /** Gives what {@link NumberFormat} would, whatever the country that the file was saved in. */
    private static String number(BigDecimal number, String shown) {
        boolean grouped =
                number.abs().compareTo(THOUSAND) >= 0 && GROUPED.matcher(shown).matches();
        boolean whole = number.stripTrailingZeros().scale() <= 0;
        if (grouped || (LOSES_DIGITS.matcher(shown).matches() && !(whole && shown.contains("/")))) {
            return Values.plain(number);
        }
        return DECIMAL_COMMA.matcher(shown).matches() ? shown.replace(',', '.') : shown;
    }

    private static Optional<String> paragraphs(Xml xml) {
        StringBuilder text = new StringBuilder();
        for (int cell = xml.depth(); xml.child(cell); ) {
            if (xml.name().equals("p") || xml.name().equals("h")) {
                for (int paragraph = xml.depth(); xml.next(paragraph); ) {
                    xml.append(text, pieceAt(xml));
                }
                xml.append(text, "\n");
            }
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(text.toString());
    }

    /** Several spaces count as one in any table. A line break in the file is a space too. */
    private static String pieceAt(Xml xml) {
        if (xml.atText()) {
            return WHITE_SPACE.matcher(xml.piece()).replaceAll(" ");
        }
        String name = xml.name();
        if (ASIDES.contains(name)) {
            xml.skip();
        }
        return switch (name) {
            case "s", "tab" -> " ";
            case "line-break" -> "\n";
            default -> "";
        };
    }
}
