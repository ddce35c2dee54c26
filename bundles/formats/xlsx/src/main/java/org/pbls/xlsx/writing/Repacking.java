package org.pbls.xlsx.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Changes a finished workbook, for what the library cannot write. */
final class Repacking {
    /** Copies one part of a workbook, changed or not, and closes neither stream. */
    interface Edit {
        void copy(String part, InputStream in, OutputStream out) throws IOException;
    }

    /** A signature, a checksum, and two sizes of 64 bits. */
    private static final int DESCRIPTOR_BYTES = 24;

    private Repacking() {}

    /**
     * Copies a workbook part by part, and leaves the stream open. The JDK reads the library's kind of zip only from
     * a file, so this steps through its entries: each is a header, a name, deflated data and a descriptor.
     */
    static void copy(byte[] workbook, OutputStream out, Edit edit) throws IOException {
        ByteBuffer zip = ByteBuffer.wrap(workbook).order(ByteOrder.LITTLE_ENDIAN);
        ZipOutputStream copy = new ZipOutputStream(out);
        int at = 0;
        while (zip.getInt(at) == ZipEntry.LOCSIG) {
            int nameLength = zip.getShort(at + ZipEntry.LOCNAM);
            String name = new String(workbook, at + ZipEntry.LOCHDR, nameLength, UTF_8);
            at += ZipEntry.LOCHDR + nameLength + zip.getShort(at + ZipEntry.LOCEXT);
            copy.putNextEntry(new ZipEntry(name));
            Inflater inflater = new Inflater(true);
            try (InputStream in =
                    new InflaterInputStream(new ByteArrayInputStream(workbook, at, workbook.length - at), inflater)) {
                edit.copy(name, in, copy);
                at += (int) inflater.getBytesRead() + DESCRIPTOR_BYTES;
            } finally {
                inflater.end();
            }
        }
        if (zip.getInt(at) != ZipEntry.CENSIG) {
            throw new IllegalStateException("expected a workbook's directory at byte " + at);
        }
        copy.finish();
    }
}
