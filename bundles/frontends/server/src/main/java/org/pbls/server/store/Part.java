package org.pbls.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.zip.CRC32C;
import org.pbls.io.text.Text;

/** What is stored of a job. A new kind needs no new schema; the names are stored, and so never change. */
public enum Part {
    STANDING,
    INSTANCE,
    TIMETABLE,
    HISTORY,

    /** What was said of its upload. A job may lack this, and each that follows. */
    INPUT,

    /** What was done to it by hand. */
    EDITS,

    /** Its parent's timetable, in words. */
    EARLIER;

    String key() {
        return Text.lowerCase(this);
    }

    /** It covers the job and the key too, so that whole bytes in the wrong row do not pass. */
    static long checksum(int job, String key, byte[] bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update((job + " " + key + " ").getBytes(UTF_8));
        checksum.update(bytes);
        return checksum.getValue();
    }
}
