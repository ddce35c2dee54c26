package org.pbls.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.pbls.api.InputException;

/** Streams the whole numbers of a text file, in any layout, and knows the line of each. Not thread-safe. */
public final class IntReader implements Closeable {
    /** What {@link #next} returns in place of a number; follow it with {@link #expected}. */
    public static final int NONE = Integer.MIN_VALUE;

    private static final int END = -1;

    /** No number is this long, so reading stops here even in a file that is one endless word. */
    private static final int LONGEST_WORD = 24;

    private final Path file;
    private final Reader text;
    private final char[] buffer = new char[1 << 14];
    private int position;
    private int limit;
    private int current = ' ';
    private long line = 1;

    private final char[] word = new char[LONGEST_WORD];
    private int wordLength;
    private long wordLine = 1;

    /** Opens a file in any encoding that {@link TextFiles} knows. */
    public IntReader(Path file) throws IOException {
        this.file = file;
        this.text = TextFiles.open(file);
    }

    /** Tells whether anything but white space is left. */
    public boolean hasNext() throws IOException {
        while (TextFiles.isSpace(current)) {
            int previous = current;
            advance();
            if (previous == '\n' || (previous == '\r' && current != '\n')) {
                line++;
            }
        }
        return current != END;
    }

    /** Reads a word, and returns its value if it is a number in the range, or else {@link #NONE}. */
    public int next(int least, int most) throws IOException {
        wordLength = 0;
        if (!hasNext()) {
            return NONE;
        }
        wordLine = line;
        while (current != END && !TextFiles.isSpace(current) && wordLength < LONGEST_WORD) {
            word[wordLength++] = (char) current;
            advance();
        }
        int start = word[0] == '-' ? 1 : 0;
        if (start == wordLength || wordLength == LONGEST_WORD) {
            return NONE;
        }
        long value = 0;
        for (int i = start; i < wordLength; i++) {
            int digit = word[i] - '0';
            if (digit < 0 || digit > 9 || value > Integer.MAX_VALUE) {
                return NONE;
            }
            value = 10 * value + digit;
        }
        value = start == 0 ? value : -value;
        return value < least || value > most ? NONE : (int) value;
    }

    /** Reads a number in the range, or refuses the file, saying what the number stands for. */
    public int require(String what, int least, int most) throws IOException {
        int value = next(least, most);
        if (value == NONE) {
            throw expected(what + " (" + least + (most == Integer.MAX_VALUE ? " or more" : " to " + most) + ")");
        }
        return value;
    }

    /** Refuses the file unless it ends here. */
    public void requireEnd(String after) throws IOException {
        if (hasNext()) {
            next(0, 0);
            throw expected("the end of the file after " + after);
        }
    }

    /** Returns the line of the word read last. */
    public long line() {
        return wordLine;
    }

    /** Returns the error for the word read last, or for the end of the file if there was none. */
    public InputException expected(String what) {
        String cut = wordLength == LONGEST_WORD ? "..." : "";
        String found = wordLength == 0 ? "the file ends" : "found \"" + new String(word, 0, wordLength) + cut + "\"";
        return error("expected " + what + ", but " + found);
    }

    /** Returns an error that names the file and the line of the word read last. */
    public InputException error(String why) {
        return new InputException(file + ", line " + wordLine + ": " + why);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private void advance() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, text.read(buffer));
        }
        current = position < limit ? buffer[position++] : END;
    }
}
