package org.pbls.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Answers a mistyped name with the nearest valid ones. Thread-safe. */
public final class Names {
    private static final int SUGGESTIONS = 3;

    private Names() {}

    /** Returns an error such as {@code unknown preset "papr"; nearest: paper, best}. */
    public static InputException unknown(String kind, String name, Collection<String> valid) {
        String hint = valid.isEmpty() ? "there are none" : "nearest: " + String.join(", ", nearest(name, valid));
        return new InputException("unknown " + kind + " \"" + name + "\"; " + hint);
    }

    /** Returns up to three of the valid names, the nearest first. Case is ignored. */
    public static List<String> nearest(String name, Collection<String> valid) {
        String typed = name.toLowerCase(Locale.ROOT);
        return valid.stream()
                .distinct()
                .sorted(Comparator.<String>comparingInt(other -> distance(typed, other.toLowerCase(Locale.ROOT)))
                        .thenComparing(Comparator.naturalOrder()))
                .limit(SUGGESTIONS)
                .toList();
    }

    /** The edit distance, in which two letters swapped are one edit, and so is a name that was only begun. */
    private static int distance(String typed, String other) {
        if (other.startsWith(typed)) {
            return other.equals(typed) ? 0 : 1;
        }
        int[] twoBack = new int[other.length() + 1];
        int[] previous = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= typed.length(); i++) {
            int[] row = new int[previous.length];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int substituted = previous[j - 1] + (typed.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(substituted, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && typed.charAt(i - 1) == other.charAt(j - 2)
                        && typed.charAt(i - 2) == other.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            twoBack = previous;
            previous = row;
        }
        return previous[other.length()];
    }
}
