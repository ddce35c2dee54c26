package org.pbls.xlsx.reading;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.pbls.io.memory.Allowance;

/** Opens a workbook of either kind, by what is in it. */
public final class WorkbookReader {
    /** The extensions of what is read besides .xlsx. Macros are never looked at. */
    public static final Set<String> OTHER_KINDS = Set.of("xlsm", "ods");

    public interface Use<T> {
        /** There is at least one sheet. */
        T of(List<Sheet> sheets) throws IOException;
    }

    private WorkbookReader() {}

    public static <T> T open(Path file, Allowance memory, Use<T> use) throws IOException {
        try (Archive archive = new Archive(file, memory);
                OdsBook ods = new OdsBook(archive)) {
            List<Sheet> sheets = archive.has(OdsBook.CONTENT) ? ods.sheets() : XlsxBook.sheetsOf(archive);
            if (sheets.isEmpty()) {
                throw archive.refusal("it has no sheet");
            }
            return use.of(sheets);
        }
    }
}
