package org.pbls.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.api.format.InstanceFormat;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Instance;
import org.pbls.sheets.book.Book;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Hints;
import org.pbls.sheets.instance.InstanceReader;
import org.pbls.sheets.writing.Tables;
import org.pbls.xlsx.reading.Sheet;
import org.pbls.xlsx.reading.WorkbookReader;
import org.pbls.xlsx.writing.WorkbookWriter;

/** An instance as a workbook with a sheet for each table. */
@Component
public final class XlsxInstances implements InstanceFormat {
    private final Hints hints;

    /** The properties of the rules that are installed, which the help lists. */
    @Reference(service = Rule.class)
    volatile List<Map<String, Object>> rules = List.of();

    /** Called by Declarative Services. */
    public XlsxInstances() {
        this(Hints.NONE);
    }

    private XlsxInstances(Hints hints) {
        this.hints = hints;
    }

    @Override
    public InstanceFormat reading(Map<String, List<String>> options) {
        XlsxInstances hinted = new XlsxInstances(new Hints(options));
        hinted.rules = rules;
        return hinted;
    }

    @Override
    public String extension() {
        return "xlsx";
    }

    @Override
    public Set<String> alsoReads() {
        return WorkbookReader.OTHER_KINDS;
    }

    @Override
    public Instance read(Path file, Consumer<String> notes) throws IOException {
        Allowance memory = new Allowance(file.toString());
        Book book = new Book(file.toString(), hints, new Problems(notes), memory);
        return InstanceReader.read(WorkbookReader.open(file, memory, sheets -> {
            for (Sheet sheet : sheets) {
                String source = "sheet " + sheet.name().strip();
                book.offer(sheet.name(), source, schema -> sheet.read(source, memory, notes));
            }
            return book.load();
        }));
    }

    @Override
    public void write(Instance instance, OutputStream out, Consumer<String> notes) throws IOException {
        Map<String, String> meanings = new HashMap<>();
        for (Map<String, Object> rule : rules) {
            if (rule.get(Plugin.PREFIX_ + "name") instanceof String name) {
                meanings.put(name, String.valueOf(rule.getOrDefault(Plugin.PREFIX_ + "description", "")));
            }
        }
        WorkbookWriter.write(Tables.of(instance, notes), meanings, out);
    }
}
