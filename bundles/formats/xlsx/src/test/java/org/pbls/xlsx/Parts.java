package org.pbls.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.pbls.io.memory.Allowance;
import org.pbls.xlsx.reading.Sheet;
import org.pbls.xlsx.reading.WorkbookReader;

/** A workbook that is put together from the text of its parts. */
final class Parts {
    final List<String> notes = new ArrayList<>();

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final Path file;

    Parts(Path file) {
        this.file = file;
    }

    Parts with(String name, String xml) {
        parts.put(name, xml);
        return this;
    }

    Path save() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    /** Returns the rows of some sheets, each as its number and its cells. */
    List<String> rows(int... indices) throws IOException {
        Allowance memory = new Allowance("book");
        return WorkbookReader.open(save(), memory, sheets -> {
            List<String> rows = new ArrayList<>();
            for (int index : indices) {
                Sheet sheet = sheets.get(index);
                sheet.read(sheet.name(), memory, notes::add)
                        .rows()
                        .forEach(row -> rows.add(row.number() + ":" + String.join("|", row.cells())));
            }
            return rows;
        });
    }
}
