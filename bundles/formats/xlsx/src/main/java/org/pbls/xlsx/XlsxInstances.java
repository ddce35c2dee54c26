package org.pbls.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.format.InstanceFormat;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Instance;
import org.pbls.sheets.Book;
import org.pbls.sheets.Problems;
import org.pbls.sheets.Tables;

/** An instance as a workbook with a sheet for each table. */
@Component
public final class XlsxInstances implements InstanceFormat {
    @Override
    public String extension() {
        return "xlsx";
    }

    @Override
    public Instance read(Path file, Consumer<String> notes) throws IOException {
        Allowance memory = new Allowance(file.toString());
        Book book = new Book(file.toString(), new Problems(notes), memory);
        return WorkbookReader.open(file, memory, notes, sheets -> {
                    for (var sheet : sheets) {
                        String source = "sheet " + sheet.getName().strip();
                        book.offer(sheet.getName(), source, schema -> WorkbookReader.gridOf(sheet, source, memory));
                    }
                    return book;
                })
                .read();
    }

    @Override
    public void write(Instance instance, OutputStream out, Consumer<String> notes) throws IOException {
        WorkbookWriter.write(Tables.of(instance, notes), out);
    }
}
