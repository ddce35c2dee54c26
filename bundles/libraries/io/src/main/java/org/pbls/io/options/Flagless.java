package org.pbls.io.options;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words a message of the shell for someone who has no command line. What stands in double quotes is theirs, and stays. */
final class Flagless {
    /** A user's text may have a quote in it, so only one at the edge of a word opens or closes. */
    private static final String QUOTED = "(?<![^\\s(\\[=])\".*?\"(?![^\\s,;:.?)\\]])";

    private static final Pattern PIECE =
            Pattern.compile(QUOTED + "|(?<heap>; [^;\"\\n]*JAVA_OPTS=-Xmx\\w*)|(?<![\\w-])--(?<name>[a-z]+)(?![\\w-])");

    private static final Pattern VALUE =
            Pattern.compile(" (?:'(?<shell>[^'\\n]*)'|(?<quoted>" + QUOTED + ")|(?<bare>\\S+?)(?=[,;.]?(?:\\s|$)))");

    private Flagless() {}

    static String of(String text) {
        StringBuilder plain = new StringBuilder();
        Matcher piece = PIECE.matcher(text);
        int done = 0;
        boolean listing = false;
        for (int from = 0; piece.find(from); from = Math.max(done, piece.end())) {
            String name = piece.group("name");
            if (piece.group("heap") != null) {
                plain.append(text, done, piece.start()).append("; whoever runs the server can give it more memory");
                done = piece.end();
            } else if (Options.of(Occasion.values()).stream()
                    .anyMatch(option -> option.name().equals(name))) {
                String between = text.substring(done, piece.start());
                plain.append(between)
                        .append(leadAfter(between, done == 0, listing))
                        .append(name);
                Matcher value = VALUE.matcher(text).region(piece.end(), text.length());
                listing = !(isFollowedByItsValue(name) && value.lookingAt());
                done = listing ? piece.end() : value.end();
                plain.append(listing ? "" : " with " + quoted(value));
            }
        }
        return plain.append(text, done, text.length()).toString();
    }

    /** Returns the words before an option's name, by the text since the option before it. */
    private static String leadAfter(String between, boolean first, boolean listing) {
        if (listing && between.matches(", | or ")) {
            return "";
        }
        if (!first && between.equals(" ")) {
            return "and the option ";
        }
        return between.endsWith(". ") ? "The option " : "the option ";
    }

    /** A message has no word after one of these but its value, which may look like any other word. */
    private static boolean isFollowedByItsValue(String name) {
        return Stream.of(Options.COLUMN, Options.TABLE, Options.IGNORE, Options.TERM, Options.ZONE)
                .anyMatch(option -> option.name().equals(name));
    }

    private static String quoted(Matcher value) {
        String quoted = value.group("quoted");
        String shell = value.group("shell");
        return quoted != null ? quoted : "\"" + (shell != null ? shell : value.group("bare")) + "\"";
    }
}
