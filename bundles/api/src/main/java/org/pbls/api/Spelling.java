package org.pbls.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A name as it is compared with others: in lower case, and without punctuation.
 *
 * @param words its runs of letters or of digits; a capital after a small letter starts another
 * @param letters those words, joined
 */
record Spelling(List<String> words, String letters) {
    static final int FAR = Integer.MAX_VALUE;

    private static final int MOST_EDITS = 3;
    private static final int SHORTEST_ABBREVIATION = 3;

    static Spelling of(String name) {
        List<String> words = new ArrayList<>();
        int start = 0;
        int before = ' ';
        for (int i = 0; i <= name.length(); i += Character.charCount(before)) {
            int here = i < name.length() ? name.codePointAt(i) : ' ';
            if (!inOneWord(before, here)) {
                if (inAWord(before)) {
                    words.add(name.substring(start, i).toLowerCase(Locale.ROOT));
                }
                start = i;
            }
            before = here;
        }
        return new Spelling(words, String.join("", words));
    }

    /** Ranks another name as what this one was meant to be: the lower the likelier, or {@link #FAR}. */
    int remoteness(Spelling other) {
        if (letters.isEmpty() || other.letters.isEmpty()) {
            return FAR;
        }
        int allowed = Math.min(MOST_EDITS, (Math.max(letters.length(), other.letters.length()) + 1) / 4);
        int edits = Math.abs(letters.length() - other.letters.length()) > allowed ? FAR : edits(letters, other.letters);
        // Edits take the even ranks, and shared words the odd ones between them.
        int byEdits = edits <= allowed ? 2 * edits : FAR;
        if (other.words.containsAll(words)) {
            return Math.min(byEdits, 1);
        }
        return Math.min(byEdits, within(other) ? 3 : other.within(this) ? 5 : FAR);
    }

    /** The edit distance, in which two letters swapped are one edit. */
    static int edits(String typed, String other) {
        int[] twoBack = new int[other.length() + 1];
        int[] previous = IntStream.rangeClosed(0, other.length()).toArray();
        int[] row = new int[previous.length];
        for (int i = 1; i <= typed.length(); i++) {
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
            int[] spare = twoBack;
            twoBack = previous;
            previous = row;
            row = spare;
        }
        return previous[other.length()];
    }

    private boolean within(Spelling other) {
        return words.stream()
                .allMatch(word -> other.words.stream()
                        .anyMatch(each -> word.equals(each) || abbreviates(word, each) || abbreviates(each, word)));
    }

    private static boolean abbreviates(String start, String word) {
        return start.length() >= SHORTEST_ABBREVIATION && !Character.isDigit(start.charAt(0)) && word.startsWith(start);
    }

    private static boolean inOneWord(int before, int here) {
        return inAWord(before)
                && inAWord(here)
                && Character.isDigit(before) == Character.isDigit(here)
                && !(Character.isLowerCase(before) && Character.isUpperCase(here));
    }

    private static boolean inAWord(int character) {
        return Character.isAlphabetic(character) || Character.isDigit(character);
    }
}
