package org.pbls.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Adds page breaks to a finished workbook, as the library cannot write them. */
final class PageBreaks {
    /** How the library ends a sheet without drawings or tables. The format has the breaks right after the footer. */
    private static final String FOOTER_END = "</headerFooter>";

    private static final String SHEET_END = "</worksheet>";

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

    /** Copies a workbook with the breaks in it, and leaves the stream open. */
    void insert(Path workbook, OutputStream out) throws IOException {
        ZipOutputStream copy = new ZipOutputStream(out);
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                copy.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    String breaks = byPart.get(entry.getName());
                    if (breaks == null) {
                        in.transferTo(copy);
                    } else {
                        copySheet(in, entry.getSize(), breaks, copy);
                    }
                }
            }
        }
        copy.finish();
    }

    private static void copySheet(InputStream in, long size, String breaks, OutputStream out) throws IOException {
        String end = FOOTER_END + SHEET_END;
        for (long left = size - end.length(); left > 0; left -= 1 << 16) {
            out.write(in.readNBytes((int) Math.min(left, 1 << 16)));
        }
        String found = new String(in.readAllBytes(), UTF_8);
        if (!found.equals(end)) {
            throw new IllegalStateException("expected a sheet to end in " + end + ", not " + found);
        }
        out.write((FOOTER_END + breaks + SHEET_END).getBytes(UTF_8));
    }
}
