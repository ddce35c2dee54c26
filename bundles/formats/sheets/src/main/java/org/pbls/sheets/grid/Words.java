package org.pbls.sheets.grid;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Headings and names as words, however they were joined. */
public final class Words {
    private static final Pattern BETWEEN =
            Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{Nd})");
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "t", "1", "1.0", "x", "✓", "✔", "√", "●", "•", "*");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "0", "0.0", "-", "–", "");

    private static final Set<String> BREAKS =
            keys("break, lunch, recess, pause, interval, lunch/tea/coffee break/time");

    private Words() {}

    public static boolean mentionsBreak(String text) {
        return of(text).stream().anyMatch(BREAKS::contains);
    }

    /** Splits {@code room_maxCap2} into room, max, cap and 2. */
    public static List<String> of(String text) {
        return BETWEEN.splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .map(Cells::caseless)
                .toList();
    }

    /** Returns the keys of some phrases between commas, in which a slash parts alternatives: {@code room/hall id/code} is four. */
    public static Set<String> keys(String phrases) {
        Set<String> all = new HashSet<>();
        for (String phrase : phrases.split(", ", -1)) {
            List<String> keys = List.of("");
            for (String word : phrase.split(" ", -1)) {
                keys = keys.stream()
                        .flatMap(start -> Arrays.stream(word.split("/", -1)).map(start::concat))
                        .toList();
            }
            all.addAll(keys);
        }
        all.remove("");
        return all;
    }

    /** Reads a cell that says yes or no. An empty one says no. */
    public static Optional<Boolean> flag(String cell) {
        String text = cell.toLowerCase(Locale.ROOT);
        return YES.contains(text) || NO.contains(text) ? Optional.of(YES.contains(text)) : Optional.empty();
    }
}
