package org.pbls.io.options;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.pbls.api.InputException;
import org.pbls.io.rules.Statement;

/**
 * What an option's value is.
 *
 * @param shape how it is typed
 * @param parser makes the value of the texts that were given, or refuses them with an {@link InputException}
 */
public record ValueType<T>(Shape shape, Function<List<String>, T> parser) {
    static final ValueType<String> TEXT = one(Function.identity());
    static final ValueType<Duration> TIME = one(Quantities::time);
    static final ValueType<Long> COUNT = one(Quantities::count);
    static final ValueType<Integer> SMALL_COUNT = one(Quantities::smallCount);
    public static final ValueType<Boolean> FLAG = new ValueType<>(Shape.FLAG, ValueType::flag);
    static final ValueType<Path> FILE = new ValueType<>(Shape.FILE, texts -> Path.of(texts.get(0)));
    static final ValueType<List<String>> NAMES = new ValueType<>(Shape.LIST, ValueType::names);
    static final ValueType<List<String>> TEXTS = new ValueType<>(Shape.REPEATED, List::copyOf);
    static final ValueType<Map<String, String>> PAIRS = new ValueType<>(Shape.PAIRS, ValueType::pairs);
    static final ValueType<List<Statement>> RULES = new ValueType<>(
            Shape.REPEATED, texts -> texts.stream().map(Statement::parse).toList());

    /** How a value is typed. */
    public enum Shape {
        /** One text. */
        ONE,

        /** True or false; on a command line, the option's name alone is true. */
        FLAG,

        /** A path in the shell, and an upload over HTTP. */
        FILE,

        /** Items between commas, in one text or in several. A list overrides another whole. */
        LIST,

        /** Any number of texts, which add to those that they override. */
        REPEATED,

        /** Like {@link #REPEATED}, with each text a key, an equals sign and a value. */
        PAIRS;

        /** Tells whether the option may be given more than once. */
        public boolean several() {
            return this == LIST || addsUp();
        }

        boolean addsUp() {
            return this == REPEATED || this == PAIRS;
        }
    }

    /** Returns a text as it is, if it is a value of this type. */
    public String checked(String text) {
        Objects.requireNonNull(parser.apply(List.of(text)));
        return text;
    }

    private static <T> ValueType<T> one(Function<String, T> parser) {
        return new ValueType<>(Shape.ONE, texts -> parser.apply(texts.get(0)));
    }

    private static boolean flag(List<String> texts) {
        String text = texts.get(0);
        if (!text.matches("(?i)true|false|")) {
            throw new InputException("\"" + text + "\" is not true or false");
        }
        return Boolean.parseBoolean(text);
    }

    private static List<String> names(List<String> texts) {
        return texts.stream()
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static Map<String, String> pairs(List<String> texts) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String text : texts) {
            int equals = text.indexOf('=');
            pairs.put(
                    text.substring(0, equals).strip(),
                    text.substring(equals + 1).strip());
        }
        return pairs;
    }
}
