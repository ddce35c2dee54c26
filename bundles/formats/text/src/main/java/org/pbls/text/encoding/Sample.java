package org.pbls.text.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pbls.text.TextFiles;

/** The first distinct words of some files that are not ASCII. A name that many rows repeat counts once. */
final class Sample {
    private static final int MOST_WORDS = 500;
    private static final int LONGEST_WORD = 200;

    /** A character for each byte. */
    private final Set<String> words = new LinkedHashSet<>();

    void add(TextFiles.Source source) throws IOException {
        StringBuilder word = new StringBuilder();
        boolean foreign = false;
        byte[] buffer = new byte[1 << 14];
        try (InputStream in = source.open()) {
            for (int count = 0; count >= 0 && !isFull(); count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    char c = (char) (buffer[i] & 0xFF);
                    // The second byte of a Chinese or Japanese character may be any from @ on.
                    if (c < '@' || word.length() == LONGEST_WORD) {
                        end(word, foreign);
                        foreign = false;
                    }
                    if (c >= '@') {
                        word.append(c);
                        foreign |= c >= 0x80;
                    }
                }
            }
        }
        end(word, foreign);
    }

    boolean isFull() {
        return words.size() >= MOST_WORDS;
    }

    List<byte[]> words() {
        return words.stream().map(word -> word.getBytes(ISO_8859_1)).toList();
    }

    private void end(StringBuilder word, boolean foreign) {
        if (foreign && !isFull()) {
            words.add(word.toString());
        }
        word.setLength(0);
    }
}
