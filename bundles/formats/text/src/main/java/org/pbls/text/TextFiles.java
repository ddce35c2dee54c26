package org.pbls.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** The one place where a user's bytes become text. */
public final class TextFiles {
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private TextFiles() {}

    /** Opens UTF-8, UTF-16 or UTF-32 text, and skips a byte-order mark. Malformed bytes read as U+FFFD. */
    public static Reader open(Path file) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(Files.newInputStream(file), Integer.BYTES);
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

    /** Decodes what {@link #open} does, and takes anything else for Windows-1252, with a note. */
    public static String decode(byte[] bytes, Consumer<String> notes) {
        Charset charset = charsetOf(Arrays.copyOf(bytes, Math.min(bytes.length, Integer.BYTES)));
        String text = new String(bytes, charset);
        boolean marked = text.startsWith("\uFEFF");
        // Another encoding hardly ever gives valid UTF-8 by chance, so a few bad bytes among good characters are
        // damage.
        long good = text.chars().filter(c -> c >= 0x80 && c != 0xFFFD).count();
        if (charset.equals(UTF_8)
                && !marked
                && text.chars().filter(c -> c == 0xFFFD).count() > good) {
            notes.accept("it is not UTF-8, so it was read as Windows-1252");
            return new String(bytes, Charset.forName("windows-1252"));
        }
        if (text.indexOf('\uFFFD') >= 0) {
            notes.accept("some of its characters are damaged");
        }
        return marked ? text.substring(1) : text;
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
