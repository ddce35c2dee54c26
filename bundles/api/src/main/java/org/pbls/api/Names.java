package org.pbls.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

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

    /** The edit distance, except that a name which was only begun counts as one edit away. */
    private static int distance(String typed, String other) {
        if (other.startsWith(typed)) {
            return other.equals(typed) ? 0 : 1;
        }
        int[] row = new int[other.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= typed.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int substituted = diagonal + (typed.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(substituted, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
