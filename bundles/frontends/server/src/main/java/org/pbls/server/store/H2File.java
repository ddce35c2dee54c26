package org.pbls.server.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the blocks of an H2 file say of its commits. H2 falls back on the newest commit that it finds whole, and says nothing
 * of those that it passed over.
 *
 * @param finished the latest commit that was written to its end, as a footer or the file's header shows
 * @param begun the latest commit that was begun
 * @param clean whether the file was closed in order
 * @param ragged whether the file ends in anything but the footer of a commit
 */
record H2File(long finished, long begun, boolean clean, boolean ragged) {
    private static final int BLOCK = 4096;
    private static final int FOOTER = 128;
    private static final int HEADER_BLOCKS = 2;
    private static final String VERSION = "[^\\n]*?,version:([0-9a-f]{1,15})\\b";
    private static final Pattern FILE_HEADER = Pattern.compile("H:2" + VERSION);
    private static final Pattern CHUNK_HEADER = Pattern.compile("chunk:[0-9a-f]+,len:[0-9a-f]+,pages:" + VERSION);
    private static final Pattern CHUNK_FOOTER = Pattern.compile("chunk:" + VERSION + ",fletcher:");

    static H2File scan(Path file) throws IOException {
        long finished = 0;
        long begun = 0;
        boolean clean = false;
        boolean ragged = true;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            byte[] bytes = in.readNBytes(BLOCK);
            for (long block = 0; bytes.length > 0; block++, bytes = in.readNBytes(BLOCK)) {
                String text = new String(Arrays.copyOf(bytes, BLOCK), ISO_8859_1);
                long footer = versionIn(text.substring(BLOCK - FOOTER), CHUNK_FOOTER);
                if (block < HEADER_BLOCKS) {
                    finished = Math.max(finished, versionIn(text, FILE_HEADER));
                    clean |= text.contains(",clean:1,");
                }
                finished = Math.max(finished, footer);
                begun = Math.max(begun, versionIn(text, CHUNK_HEADER));
                ragged = footer == 0;
            }
        }
        return new H2File(finished, begun, clean, ragged);
    }

    private static long versionIn(String text, Pattern pattern) {
        Matcher matcher = pattern.matcher(text);
        return matcher.lookingAt() ? Long.parseLong(matcher.group(1), 16) : 0;
    }
}
