package org.pbls.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pbls.api.InputException;

/** Splits a line into words as a shell would, but expands nothing. */
public final class Words {
    private static final Pattern PART = Pattern.compile("\"([^\"]*)\"|'([^']*)'|([^\\s\"']+)|(\\s+)");

    private Words() {}

    /** Single or double quotes keep spaces within a word. A backslash is an ordinary character. */
    public static List<String> of(String line) {
        List<String> words = new ArrayList<>();
        Matcher part = PART.matcher(line);
        boolean between = true;
        for (int position = 0; position < line.length(); position = part.end()) {
            if (!part.region(position, line.length()).lookingAt()) {
                throw new InputException("a quote is not closed in: " + line);
            }
            if (part.group(4) == null) {
                String text = part.group(part.group(1) != null ? 1 : part.group(2) != null ? 2 : 3);
                words.add((between ? "" : words.remove(words.size() - 1)) + text);
            }
            between = part.group(4) != null;
        }
        return words;
    }
}
