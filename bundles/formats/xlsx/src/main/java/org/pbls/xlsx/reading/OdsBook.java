package org.pbls.xlsx.reading;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sheets of an OpenDocument spreadsheet. One part holds them all, so it stays open from one to the next. */
final class OdsBook implements Closeable {
    static final String CONTENT = "content.xml";

    /** The depth of the element that holds the sheets. */
    private static final int SPREADSHEET = 3;

    private static final long SHEET_BYTES = 100;

    private final Archive archive;
    private final Set<String> hidingStyles = new HashSet<>();
    private final Set<String> strikingStyles = new HashSet<>();
    private @Nullable Xml cursor;

    /** The sheets that the cursor has entered. */
    private int passed;

    OdsBook(Archive archive) {
        this.archive = archive;
    }

    List<Sheet> sheets() throws IOException {
        List<Sheet> sheets = new ArrayList<>();
        Xml xml = rewind();
        while (xml.child(SPREADSHEET, "table")) {
            int index = passed++;
            archive.hold(SHEET_BYTES);
            sheets.add(new Sheet(
                    archive.keep(xml.attribute("name")),
                    hidingStyles.contains(xml.attribute("style-name")),
                    canvas -> new OdsSheet(moveTo(index), canvas, strikingStyles).read()));
        }
        return sheets;
    }

    @Override
    public void close() throws IOException {
        if (cursor != null) {
            cursor.close();
            cursor = null;
        }
    }

    private Xml moveTo(int index) throws IOException {
        Xml xml = cursor == null || passed > index ? rewind() : cursor;
        while (passed <= index && xml.child(SPREADSHEET, "table")) {
            passed++;
        }
        return xml;
    }

    /** Moves to before the first sheet. */
    private Xml rewind() throws IOException {
        close();
        Xml xml = archive.open(CONTENT);
        cursor = xml;
        passed = 0;
        while (xml.child(1)) {
            if (xml.name().equals("automatic-styles")) {
                readStyles(xml);
            } else if (xml.name().equals("body") && xml.child(2, "spreadsheet")) {
                return xml;
            }
        }
        throw archive.refusal("it has no sheet");
    }

    private void readStyles(Xml xml) {
        while (xml.child(2, "style")) {
            String name = xml.attribute("name");
            while (xml.child(3)) {
                boolean hides = xml.name().equals("table-properties") && xml.has("display", "false");
                boolean strikes = !xml.attribute("text-line-through-style").matches("(none)?");
                if ((hides && hidingStyles.add(name)) || (strikes && strikingStyles.add(name))) {
                    archive.keep(name);
                }
            }
        }
    }
}
