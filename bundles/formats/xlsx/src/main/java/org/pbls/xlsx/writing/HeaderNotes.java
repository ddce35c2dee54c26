package org.pbls.xlsx.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.pbls.sheets.header.Help;
import org.pbls.sheets.header.Schema;

/** The help that shows when the pointer rests on a heading. */
final class HeaderNotes {
    /** A note's box, as the column and row of its two corners, each with an offset. */
    private static final Pattern ANCHOR = Pattern.compile("<x:Anchor>(\\d+),[^<]*");

    private static final int COLUMNS = 4;
    private static final int ROWS = 8;

    private HeaderNotes() {}

    static void addTo(Worksheet sheet, Schema table, List<Object> headings) {
        Map<String, String> help = Help.columnsOf(table);
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column).toString();
            sheet.comment(0, column, Objects.requireNonNull(help.get(heading), heading));
        }
    }

    /** Copies a part of a workbook. The library gives every note two rows and two columns, which cuts a sentence off. */
    static void enlarge(String part, InputStream in, OutputStream out) throws IOException {
        if (!part.endsWith(".vml")) {
            in.transferTo(out);
            return;
        }
        String boxes = ANCHOR.matcher(new String(in.readAllBytes(), UTF_8)).replaceAll(anchor -> {
            int column = Integer.parseInt(anchor.group(1));
            return "<x:Anchor>" + column + ",15,1,5," + (column + COLUMNS) + ",15," + (1 + ROWS) + ",5";
        });
        out.write(boxes.getBytes(UTF_8));
    }
}
