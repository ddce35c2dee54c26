package org.pbls.csv;

import java.io.IOException;
import java.io.Reader;
import org.pbls.io.memory.Allowance;

/** Counts rows, and stops one that would not fit in memory: the parser holds a whole row before it shows any of it. */
final class RowMeter extends Reader {
    /** A row of one-letter cells costs the most: a string for every two characters, in several lists. */
    private static final long BYTES_PER_CHAR = 48;

    /** The parser reads ahead, by less than this. */
    private static final long UNREMARKABLE_CHARS = 1 << 16;

    private final Reader text;
    private final String source;
    private final Allowance memory;
    private int row = 1;
    private long chars;

    RowMeter(Reader text, String source, Allowance memory) {
        this.text = text;
        this.source = source;
        this.memory = memory;
    }

    /** Returns the number of the row that is being read. */
    int row() {
        return row;
    }

    void endRow() {
        row++;
        chars = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = text.read(buffer, offset, length);
        chars += count;
        if (chars > UNREMARKABLE_CHARS) {
            memory.requireSpare(BYTES_PER_CHAR * chars, source + ", row " + row + " (is a quote not closed?)");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
