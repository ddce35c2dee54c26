package org.pbls.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads a user's Unicode text. */
public final class TextFiles {
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    /** Bytes that can be read more than once. */
    public interface Source {
        InputStream open() throws IOException;
    }

    private TextFiles() {}

    /** Opens UTF-8, UTF-16 or UTF-32 text, and skips a byte-order mark. Malformed bytes read as U+FFFD. */
    public static Reader open(Path file) throws IOException {
        return open(Files.newInputStream(file));
    }

    /** As {@link #open(Path)}. Closing the reader closes the stream. */
    public static Reader open(InputStream in) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(in, Integer.BYTES);
        try {
            byte[] start = bytes.readNBytes(Integer.BYTES);
            bytes.unread(start);
            PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charsetOf(start)));
            int first = text.read();
            if (first != BYTE_ORDER_MARK && first != -1) {
                text.unread(first);
            }
            return text;
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    /** Tells whether a character stands between words. */
    public static boolean isSpace(int c) {
        if (c > ' ' && c < 0x80) {
            return false;
        }
        // Also what editors leave behind: no-break and zero-width spaces, a second byte-order mark, DOS's end mark.
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF || c == 0x1A;
    }

    /** Tells whether the first bytes settle the encoding. */
    public static boolean statesEncoding(Source source) throws IOException {
        try (InputStream in = source.open()) {
            byte[] start = in.readNBytes(Integer.BYTES);
            return !charsetOf(start).equals(UTF_8) || new String(start, UTF_8).startsWith("\uFEFF");
        }
    }

    /** Without a mark, the zero bytes of a first character below U+0100 give a wide encoding away. */
    private static Charset charsetOf(byte[] start) {
        byte[] b = Arrays.copyOf(start, Integer.BYTES);
        boolean littleEndian = (b[0] == (byte) 0xFF && b[1] == (byte) 0xFE) || (b[0] != 0 && b[1] == 0);
        boolean bigEndian = (b[0] == (byte) 0xFE && b[1] == (byte) 0xFF) || (b[0] == 0 && b[1] != 0);
        if (start.length == Integer.BYTES && littleEndian && b[2] == 0 && b[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (b[0] == 0 && b[1] == 0 && b[3] != 0) {
            return Charset.forName("UTF-32BE");
        }
        if (start.length < 2 || !(littleEndian || bigEndian)) {
            return UTF_8;
        }
        return littleEndian ? UTF_16LE : UTF_16BE;
    }
}
