package org.pbls.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pbls.text.Formulas;

/** Writes a table as CSV or Markdown. In both, users' text stays text. */
final class SheetFormats {
    private SheetFormats() {}

    static String csv(Sheet sheet) {
        // The byte-order mark is what makes Excel read UTF-8.
        StringBuilder text = new StringBuilder("\uFEFF");
        try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
            csv.printRecord(sheet.columns().stream().map(Formulas::disarm));
            for (List<Cell> row : sheet.rows()) {
                csv.printRecord(row.stream().map(cell -> cell.number() ? cell.raw() : Formulas.disarm(cell.raw())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static String markdown(Sheet sheet) {
        StringBuilder text = new StringBuilder(markdownRow(sheet.header()));
        sheet.header().forEach(cell -> text.append(cell.number() ? "|--:" : "|---"));
        text.append("|\n");
        sheet.rows().forEach(row -> text.append(markdownRow(row)));
        return text + "\n" + markdownText(sheet.note()) + "\n";
    }

    private static String markdownRow(List<Cell> row) {
        return row.stream()
                .map(cell -> cell.strong() ? "**" + markdownText(cell.text()) + "**" : markdownText(cell.text()))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String markdownText(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
    }
}
