package org.pbls.ctt;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.files.Rereadable;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Instance;
import org.pbls.model.Week;
import org.pbls.text.TextFiles;
import org.pbls.text.encoding.Encoding;

/** Streams the lines of a text file that are not blank, each as its words. Not thread-safe. */
final class Lines implements Closeable {
    /** No name is this long, so reading stops here even in a file that is one endless word. */
    private static final int LONGEST_WORD = 1000;

    /** The longest line is a curriculum of all courses. */
    private static final int MOST_WORDS = Instance.MAX_EVENTS + 2;

    private static final int LONGEST_QUOTE = 40;
    private static final int END = -1;

    private final Path file;
    private final Allowance memory;
    private final Reader text;
    private final List<String> words = new ArrayList<>();
    private int current = ' ';
    private long reached = 1;
    private long line = 1;
    private long bytes;

    Lines(Path file, Optional<Charset> encoding, Allowance memory, Consumer<String> notes) throws IOException {
        this.file = file;
        this.memory = memory;
        text = new BufferedReader(new Encoding(encoding, List.of())
                .of(Rereadable.of(file, memory)::open, file.toString(), notes)
                .open());
    }

    /** Returns a name to write, or refuses one that would not be read back as one word. */
    static String asWord(String name, String extension) {
        if (name.isEmpty()
                || name.length() > LONGEST_WORD
                || name.chars().anyMatch(c -> TextFiles.isSpace(c) || Character.isISOControl(c))) {
            throw new InputException(
                    extension + " cannot hold the name " + quote(name) + ", as its names are single words; use .xlsx");
        }
        return name;
    }

    /** Returns a word as it is read: an accent is the same whether it is part of its letter or follows it. */
    static String composed(CharSequence word) {
        return Normalizer.normalize(word, Normalizer.Form.NFC);
    }

    /** Moves to the next line, and tells whether there is one. */
    boolean next() throws IOException {
        words.clear();
        bytes = 0;
        while (current != END) {
            if (!TextFiles.isSpace(current)) {
                line = reached;
                readWord();
            } else if (!words.isEmpty() && (current == '\n' || current == '\r')) {
                break;
            } else {
                int previous = current;
                current = text.read();
                reached += previous == '\n' || (previous == '\r' && current != '\n') ? 1 : 0;
            }
        }
        return !words.isEmpty();
    }

    /** Returns the number of words in the line: 0 at the end of the file. */
    int size() {
        return words.size();
    }

    String word(int index) {
        return words.get(index);
    }

    /** Returns the line's words with one space between them. */
    String text() {
        return String.join(" ", words);
    }

    long line() {
        return line;
    }

    /** Refuses the line unless it has so many words. */
    void requireWords(int count, String what) {
        if (words.size() != count) {
            throw expected(what);
        }
    }

    /** Reads a number in the range, or refuses the file, saying what the number stands for. */
    int number(String word, String what, int least, int most) {
        long value = word.matches("[0-9]{1,18}") ? Long.parseLong(word) : -1;
        if (value < least || value > most) {
            throw error("expected " + what + " (" + least + (most == Integer.MAX_VALUE ? " or more" : " to " + most)
                    + "), but found " + quote(word));
        }
        return (int) value;
    }

    /** Reads a day and a period from two words. */
    int slot(int index, Week week) {
        return number(word(index), "a day", 0, week.days() - 1) * week.periods()
                + number(word(index + 1), "a period", 0, week.periods() - 1);
    }

    /** Returns what a name stands for, or refuses the file with the nearest names. */
    <T> T known(String kind, String name, Map<String, T> byName) {
        T found = byName.get(name);
        if (found == null) {
            throw error(
                    String.valueOf(Names.unknown(kind, name, byName.keySet()).getMessage()));
        }
        return found;
    }

    /** Returns the error for this line, or for the end of the file. */
    InputException expected(String what) {
        return error("expected " + what + ", but " + (words.isEmpty() ? "the file ends" : "found " + quote(text())));
    }

    /** Returns an error that names the file and the line read last. */
    InputException error(String why) {
        return new InputException(file + ", line " + line + ": " + why);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private void readWord() throws IOException {
        StringBuilder word = new StringBuilder();
        for (; current != END && !TextFiles.isSpace(current); current = text.read()) {
            if (Character.isISOControl(current)) {
                throw error("expected text, but found the control character " + current);
            }
            if (word.length() == LONGEST_WORD) {
                throw error("expected a word of at most " + LONGEST_WORD + " characters, but found "
                        + quote(word.toString()));
            }
            word.append((char) current);
        }
        if (words.size() == MOST_WORDS) {
            throw error("expected at most " + MOST_WORDS + " words in a line, which is the limit");
        }
        // Once as a word, and once in the line's text.
        bytes += 2 * Allowance.bytesOf(word.toString());
        memory.requireSpare(bytes, file.toString());
        words.add(composed(word));
    }

    private static String quote(String found) {
        return "\"" + (found.length() > LONGEST_QUOTE ? found.substring(0, LONGEST_QUOTE) + "..." : found) + "\"";
    }
}
