package org.pbls.xlsx.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Adds page breaks to a finished workbook, as the library cannot write them. */
final class PageBreaks {
    /** How the library ends a sheet without drawings or tables. The format has the breaks right after the footer. */
    private static final String FOOTER_END = "</headerFooter>";

    private static final String SHEET_END = "</worksheet>";

    /** A signature, a checksum, and two sizes of 64 bits. */
    private static final int DESCRIPTOR_BYTES = 24;

    private final Map<String, String> byPart = new HashMap<>();

    /** Starts a page at each of some rows of a sheet. Sheets count from 1, and rows from 0. */
    void before(int sheet, List<Integer> rows) {
        if (!rows.isEmpty()) {
            byPart.put(
                    "xl/worksheets/sheet" + sheet + ".xml",
                    "<rowBreaks count=\"" + rows.size() + "\" manualBreakCount=\"" + rows.size() + "\">"
                            + rows.stream()
                                    .map(row -> "<brk id=\"" + row + "\" max=\"16383\" man=\"1\"/>")
                                    .collect(Collectors.joining())
                            + "</rowBreaks>");
        }
    }

    /**
     * Copies a workbook with the breaks in it, and leaves the stream open. The JDK reads the library's kind of zip only from
     * a file, so this steps through its entries: each is a header, a name, deflated data and a descriptor.
     */
    void insert(byte[] workbook, OutputStream out) throws IOException {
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
                String breaks = byPart.get(name);
                if (breaks == null) {
                    in.transferTo(copy);
                } else {
                    copySheet(in, breaks, copy);
                }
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

    /** Holds back what may be the sheet's end. */
    private static void copySheet(InputStream in, String breaks, OutputStream out) throws IOException {
        String end = FOOTER_END + SHEET_END;
        byte[] buffer = new byte[1 << 16];
        int held = in.readNBytes(buffer, 0, end.length());
        for (int count = 0; count >= 0; count = in.read(buffer, held, buffer.length - held)) {
            out.write(buffer, 0, count);
            System.arraycopy(buffer, count, buffer, 0, held);
        }
        String found = new String(buffer, 0, held, UTF_8);
        if (!found.equals(end)) {
            throw new IllegalStateException("expected a sheet to end in " + end + ", not " + found);
        }
        out.write((FOOTER_END + breaks + SHEET_END).getBytes(UTF_8));
    }
}
