package org.pbls.engine;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.pbls.api.InputException;
import org.pbls.api.solver.ComponentInfo;

/**
 * One parameter of a component, with the check for its values.
 *
 * @param objection gives the reason why a value of the right type is refused, or an empty text
 */
record ParameterSpec(ComponentInfo.Parameter info, UnaryOperator<String> objection) {
    static ParameterSpec number(String name, double defaultValue, double least, String description) {
        return new ParameterSpec(
                new ComponentInfo.Parameter(
                        name, "double", String.valueOf(defaultValue), description, least, null, List.of()),
                value -> Double.parseDouble(value) < least ? "must be at least " + least : "");
    }

    static ParameterSpec flag(String name, String description) {
        return new ParameterSpec(new ComponentInfo.Parameter(name, "boolean", "false", description), value -> "");
    }

    String name() {
        return info.name();
    }

    /** Returns the value in the form that components read, or throws an {@link InputException}. */
    String check(String key, String text) {
        String value = typed(key, text);
        String reason = objection.apply(value);
        if (!reason.isEmpty()) {
            throw new InputException(key + "=" + text + ": " + reason);
        }
        return value;
    }

    private String typed(String key, String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        try {
            return switch (info.type()) {
                case "int" -> Integer.valueOf(word).toString();
                case "long" -> Long.valueOf(word).toString();
                case "double" -> require(word, Double.isFinite(Double.parseDouble(word)));
                case "boolean" -> require(word, word.equals("true") || word.equals("false"));
                default -> text;
            };
        } catch (IllegalArgumentException e) {
            String expected = switch (info.type()) {
                case "boolean" -> "true or false";
                case "double" -> "a number";
                default -> "a whole number of type " + info.type() + ", in digits";
            };
            throw new InputException(key + "=" + text + ": expected " + expected, e);
        }
    }

    private static String require(String word, boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException(word);
        }
        return word;
    }
}
