package org.pbls.ical;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Folds lines at 75 octets, as section 3.1 of RFC 5545 asks. The library would count characters. */
final class Folding {
    private static final int MOST_OCTETS = 75;
    private static final byte[] FOLD = {'\r', '\n', ' '};

    private Folding() {}

    /** Takes lines that end in CR LF, and returns them in UTF-8 with every character whole. */
    static byte[] fold(String lines) {
        byte[] text = lines.getBytes(UTF_8);
        ByteArrayOutputStream folded = new ByteArrayOutputStream(text.length);
        int used = 0;
        int from = 0;
        while (from < text.length) {
            int octets = octetsOfCharacter(text[from]);
            if (text[from] == '\r' || text[from] == '\n') {
                used = 0;
            } else if (used + octets > MOST_OCTETS) {
                folded.writeBytes(FOLD);
                used = 1 + octets;
            } else {
                used += octets;
            }
            folded.write(text, from, octets);
            from += octets;
        }
        return folded.toByteArray();
    }

    /** Outside ASCII, the first octet starts with a one for each that the character has. */
    private static int octetsOfCharacter(byte first) {
        return Math.max(1, Integer.numberOfLeadingZeros(~first << 24));
    }
}
