package org.pbls.experiments;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbls.api.InputException;
import org.pbls.io.json.Figures;

/**
 * An outside solver.
 *
 * @param words its command, with placeholders in braces
 * @param folder where it is started
 * @param graceSeconds how long after its time it is stopped, to allow for starting and saving
 */
public record Program(List<String> words, String folder, double graceSeconds) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(instance|output|seconds|seed)}");

    /** Refuses a command that cannot be told what to solve, or where to put it. */
    public Program {
        words = List.copyOf(words);
        for (String needed : List.of("{instance}", "{output}")) {
            if (words.stream().noneMatch(word -> word.contains(needed))) {
                throw new InputException("the program's command lacks " + needed + ": " + String.join(" ", words));
            }
        }
    }

    /** Fills in the placeholders in one pass, so that a value is never taken for one. */
    List<String> command(Map<String, String> values) {
        return words.stream()
                .map(word -> PLACEHOLDER
                        .matcher(word)
                        .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), ""))))
                .toList();
    }

    Figures figures() {
        return new Figures().put("command", words).put("folder", folder).put("grace", graceSeconds);
    }

    static Program read(Figures figures) {
        return new Program(
                figures.texts("command"),
                figures.text("folder"),
                figures.number("grace").doubleValue());
    }
}
