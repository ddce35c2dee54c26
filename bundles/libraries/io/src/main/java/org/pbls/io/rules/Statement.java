package org.pbls.io.rules;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.text.Text;

/**
 * A use of a rule as it was written, before any name in it is looked up: an option's text, or a table's row.
 *
 * @param rule the rule's name
 * @param parts the texts that were given
 */
public record Statement(String rule, Map<Part, String> parts) {
    public static final String REQUIRED = "required";

    private static final String FORM = "NAME[:for=...,value=...,when=...,weight=...]";

    /** Any other comma is within a list. */
    private static final Pattern BEFORE_PART =
            Pattern.compile("(?i),(?=\\s*+(?:[a-z][\\w-]*+\\s*+=|required\\s*+(?:,|$)))");

    /** What may be said besides the name. In lower case, these are the keys and the columns. */
    public enum Part {
        FOR,
        VALUE,
        WHEN,
        WEIGHT
    }

    /** Reads a text such as {@code max-gaps:for=Y1;Y2,value=1,required}. */
    public static Statement parse(String text) {
        String[] halves = text.split(":", 2);
        String rule = halves[0].strip();
        if (rule.isEmpty() || rule.chars().anyMatch(c -> "=,; ".indexOf(c) >= 0)) {
            throw new InputException("\"" + text + "\" is not of the form " + FORM);
        }
        Map<Part, String> parts = new EnumMap<>(Part.class);
        for (String item : halves.length == 1 ? List.<String>of() : List.of(BEFORE_PART.split(halves[1], -1))) {
            requireNoSlipInRequired(rule, item);
            String[] pair = (item.strip().equalsIgnoreCase(REQUIRED) ? "weight=" + REQUIRED : item).split("=", 2);
            if (pair.length == 1) {
                throw new InputException(rule + ": \"" + item + "\" has no key; the form is " + FORM);
            }
            Part part = partOf(rule, pair[0].strip());
            if (pair[1].isBlank()) {
                throw new InputException(rule + ", " + Text.lowerCase(part) + ": it is empty");
            }
            if (parts.put(part, pair[1].strip()) != null) {
                throw new InputException(rule + ", " + Text.lowerCase(part) + ": it is given twice"
                        + (part == Part.WEIGHT ? "; a rule has one weight, or else is required" : ""));
            }
        }
        return new Statement(rule, parts);
    }

    /** Returns a part's text, which is empty if it was not given. */
    public String text(Part part) {
        return parts.getOrDefault(part, "").strip();
    }

    /** A mistyped word after a comma would otherwise be taken for part of the list before it. */
    private static void requireNoSlipInRequired(String rule, String item) {
        String last = item.substring(item.lastIndexOf(',') + 1).strip().toLowerCase(Locale.ROOT);
        if (!last.equals(REQUIRED) && last.matches("req[a-z]{1,6}[der]|required\\s*=.*")) {
            throw new InputException(
                    rule + ": \"" + last + "\" is unknown; to make the rule required, write just " + REQUIRED);
        }
    }

    private static Part partOf(String rule, String key) {
        List<String> keys = Arrays.stream(Part.values()).map(Text::lowerCase).toList();
        int index = keys.indexOf(key.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(
                    rule + ": " + Names.unknown("key", key, keys).getMessage());
        }
        return Part.values()[index];
    }
}
