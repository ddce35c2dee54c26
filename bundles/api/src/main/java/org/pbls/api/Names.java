package org.pbls.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Answers a mistyped name with the valid ones that may have been meant. Thread-safe. */
public final class Names {
    private static final int SUGGESTIONS = 3;
    private static final int MOST_LISTED = 12;

    /** Comparing takes the product of two lengths, and no one types a name this long. */
    private static final int LONGEST_COMPARED = 200;

    private record Ranked(String name, int rank) {}

    private Names() {}

    /**
     * Returns an error such as {@code unknown preset "papr"; nearest: paper}. If no name is {@link #near}, it lists the valid
     * ones, provided that they are few.
     */
    public static InputException unknown(String kind, String name, Collection<String> valid) {
        return new InputException("unknown " + kind + " \"" + name + "\"" + hint(name, valid));
    }

    /**
     * Returns up to three of the valid names that are near, the best first, and none if none is. Near names differ in about
     * one letter in four at most, or one has all the words of the other, in full or cut short: {@code 207} is near
     * {@code K-207}, and {@code capacity} near {@code max_cap}. Case and punctuation are ignored.
     */
    public static List<String> near(String name, Collection<String> valid) {
        if (name.length() > LONGEST_COMPARED) {
            return List.of();
        }
        Spelling typed = Spelling.of(name);
        return best(
                valid.stream()
                        .filter(other -> other.length() <= LONGEST_COMPARED)
                        .map(other -> new Ranked(other, typed.remoteness(Spelling.of(other))))
                        .filter(other -> other.rank != Spelling.FAR),
                Comparator.<String>comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    }

    /** Returns up to three of the valid names, the nearest first, however far that is. Case is ignored. To suggest one, use {@link #near}. */
    public static List<String> nearest(String name, Collection<String> valid) {
        String typed = name.toLowerCase(Locale.ROOT);
        return best(
                valid.stream().map(other -> new Ranked(other, distance(typed, other.toLowerCase(Locale.ROOT)))),
                Comparator.naturalOrder());
    }

    private static String hint(String name, Collection<String> valid) {
        if (valid.isEmpty()) {
            return "; there are none";
        }
        List<String> near = near(name, valid);
        if (!near.isEmpty()) {
            return "; nearest: " + String.join(", ", near);
        }
        List<String> all =
                valid.stream().distinct().limit(MOST_LISTED + 1).sorted().toList();
        return all.size() > MOST_LISTED ? "" : "; known: " + String.join(", ", all);
    }

    private static List<String> best(Stream<Ranked> names, Comparator<String> ties) {
        return names.sorted(Comparator.comparingInt(Ranked::rank).thenComparing(Ranked::name, ties))
                .map(Ranked::name)
                .distinct()
                .limit(SUGGESTIONS)
                .toList();
    }

    /** A name that was only begun is one edit away. */
    private static int distance(String typed, String other) {
        if (other.startsWith(typed)) {
            return other.equals(typed) ? 0 : 1;
        }
        return Spelling.edits(typed, other);
    }
}
