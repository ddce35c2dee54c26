package org.pbls.xlsx.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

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

    /** Copies a part of a workbook, with its breaks if it has any. */
    void insert(String part, InputStream in, OutputStream out) throws IOException {
        String breaks = byPart.get(part);
        if (breaks == null) {
            in.transferTo(out);
        } else {
            copySheet(in, breaks, out);
        }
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
