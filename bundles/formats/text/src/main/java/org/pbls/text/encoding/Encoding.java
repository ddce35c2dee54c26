package org.pbls.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.text.TextFiles;
import org.pbls.text.TextFiles.Source;

/**
 * The encoding of those among some files that are not Unicode: the user's, or else one guess for them all, so that a name is
 * the same in each. Not thread-safe.
 */
public final class Encoding {
    /** Text that can be read more than once. */
    public interface Text {
        Reader open() throws IOException;
    }

    /** What a file's characters are if it is read in some encoding. */
    private record Census(long good, long bad, long firstBadLine, boolean controls) {}

    private static final List<String> USUAL = List.of(
            "utf-8",
            "utf-16le",
            "utf-16be",
            "windows-874",
            "windows-1250",
            "windows-1251",
            "windows-1252",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "windows-1258",
            "iso-8859-1",
            "iso-8859-2",
            "iso-8859-15",
            "koi8-r",
            "cp850",
            "cp866",
            "macroman",
            "shift_jis",
            "euc-jp",
            "euc-kr",
            "gbk",
            "gb18030",
            "big5");

    private static final int LONGEST_QUOTE = 40;

    private final Optional<Charset> given;
    private final List<Source> together;
    private @Nullable Charset guess;

    /** The guess goes by the first file that needs one, and by any others that are given here. */
    public Encoding(Optional<Charset> given, List<Source> together) {
        this.given = given;
        this.together = together;
    }

    /** Returns the encoding among the options for reading, or refuses one that is unknown. */
    public static Optional<Charset> given(Map<String, List<String>> options) {
        return options.getOrDefault("encoding", List.of()).stream().findFirst().map(Encoding::named);
    }

    /** Decides how a file is read. The name is what messages call it. */
    public Text of(Source source, String name, Consumer<String> notes) throws IOException {
        Text unicode = () -> TextFiles.open(source.open());
        Census census = count(unicode);
        boolean stated = TextFiles.statesEncoding(source);
        // Some encodings have only ASCII's bytes, but then they have its control characters too.
        if (given.isPresent() && !stated && (census.bad() > 0 || census.controls())) {
            return checked(source, given.get(), name);
        }
        if (!stated && isLegacy(census)) {
            Charset charset = guess(source);
            notes.accept(name + ": it is not UTF-8, so it was read as " + titleOf(charset) + example(source, charset)
                    + "; if that is wrong, give --encoding or save it as UTF-8");
            return in(charset, source);
        }
        if (census.bad() > 0) {
            notes.accept(name + ": some of its characters are damaged");
        } else if (!stated && census.good() > 0 && !given.orElse(UTF_8).equals(UTF_8)) {
            notes.accept(name + ": it is UTF-8, so --encoding does not apply to it");
        }
        return unicode;
    }

    /** Refuses a name that is unknown. */
    public static Charset named(String name) {
        String typed = name.strip().toLowerCase(Locale.ROOT);
        try {
            return Charset.forName(typed.replaceFirst("^(?:win|windows|cp)?[- ]?(125\\d|874)$", "windows-$1"));
        } catch (IllegalArgumentException e) {
            throw Names.unknown("encoding", name, USUAL);
        }
    }

    private static Text checked(Source source, Charset charset, String name) throws IOException {
        Text text = in(charset, source);
        Census census = count(text);
        if (census.bad() > 0) {
            throw new InputException(name + ", line " + census.firstBadLine() + ": it is not " + titleOf(charset)
                    + " text, which --encoding says it is");
        }
        return text;
    }

    private Charset guess(Source first) throws IOException {
        if (guess == null) {
            Sample sample = new Sample();
            sample.add(first);
            for (Source other : together) {
                if (!sample.isFull() && needsGuess(other)) {
                    sample.add(other);
                }
            }
            guess = CodePages.guess(sample.words());
        }
        return guess;
    }

    /** A file that cannot be read is refused when its own turn comes, if it does. */
    private static boolean needsGuess(Source source) {
        try {
            Census census = count(() -> TextFiles.open(source.open()));
            return isLegacy(census) && !census.controls() && !TextFiles.statesEncoding(source);
        } catch (IOException e) {
            return false;
        }
    }

    /** Another encoding seldom gives valid UTF-8 by chance, so a few bad bytes among good characters are damage. */
    private static boolean isLegacy(Census census) {
        return census.bad() > census.good();
    }

    private static Census count(Text text) throws IOException {
        long good = 0;
        long bad = 0;
        long line = 1;
        boolean controls = false;
        char previous = 0;
        char[] buffer = new char[1 << 14];
        try (Reader reader = text.open()) {
            for (int count = 0; count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    char c = buffer[i];
                    if (c == 0xFFFD) {
                        bad++;
                    } else if (c >= 0x80) {
                        good++;
                    } else if (c < ' ') {
                        controls |= c == 0 || c == 0x1B;
                        line += bad == 0 && (c == '\r' || (c == '\n' && previous != '\r')) ? 1 : 0;
                    }
                    previous = c;
                }
            }
        }
        return new Census(good, bad, line, controls);
    }

    private static Text in(Charset charset, Source source) {
        return () -> new InputStreamReader(source.open(), charset);
    }

    /** A word shows at a glance whether the guess is right. */
    private static String example(Source source, Charset charset) throws IOException {
        Sample sample = new Sample();
        sample.add(source);
        return sample.words().stream()
                .map(word -> new String(word, charset).replaceAll("\\p{Cc}", "?"))
                .filter(word -> word.length() <= LONGEST_QUOTE)
                .findFirst()
                .map(word -> ", as in \"" + word + "\"")
                .orElse("");
    }

    private static String titleOf(Charset charset) {
        return charset.name().replaceFirst("^x-", "").replace("windows", "Windows");
    }
}
