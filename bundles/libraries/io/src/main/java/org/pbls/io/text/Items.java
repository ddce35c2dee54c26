package org.pbls.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Lists as people write them: between semicolons, bars, commas or line breaks. */
public final class Items {
    private static final Pattern SEPARATOR = Pattern.compile("[;|,\\n]");

    /** A known name is looked for across at most so many separators. */
    private static final int MOST_PARTS = 6;

    private Items() {}

    /** Splits a list, but not within a known name such as "Okafor, A". Empty items are kept. */
    public static List<String> split(String text, Set<String> known) {
        List<Integer> ends = new ArrayList<>();
        SEPARATOR.matcher(text).results().forEach(separator -> ends.add(separator.start()));
        ends.add(text.length());
        List<String> items = new ArrayList<>();
        for (int part = 0; part < ends.size(); ) {
            int start = part == 0 ? 0 : ends.get(part - 1) + 1;
            int last = Math.min(ends.size(), part + MOST_PARTS) - 1;
            while (last > part && !known.contains(oneLine(text.substring(start, ends.get(last))))) {
                last--;
            }
            items.add(oneLine(text.substring(start, ends.get(last))));
            part = last + 1;
        }
        return items;
    }

    public static String oneLine(String text) {
        return text.replace('\n', ' ').strip();
    }
}
