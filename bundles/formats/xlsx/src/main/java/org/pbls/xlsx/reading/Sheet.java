package org.pbls.xlsx.reading;

import java.io.IOException;
import java.util.function.Consumer;
import org.pbls.io.memory.Allowance;
import org.pbls.sheets.grid.Grid;

/** A sheet of an open workbook. Its cells are read only when they are asked for. */
public record Sheet(String name, boolean hidden, Content content) {
    /** Tells a canvas what is on the sheet. */
    interface Content {
        void drawOn(Canvas canvas) throws IOException;
    }

    /** Returns the text that the cells show. The source is what messages call it. */
    public Grid read(String source, Allowance memory, Consumer<String> notes) throws IOException {
        Canvas canvas = new Canvas(source, memory);
        content.drawOn(canvas);
        if (hidden) {
            notes.accept(source + ": the sheet is hidden, and is read like the others");
        }
        return canvas.finish(note -> notes.accept(source + ": " + note));
    }
}
