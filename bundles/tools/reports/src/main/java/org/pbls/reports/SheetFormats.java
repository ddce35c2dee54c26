package org.pbls.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pbls.text.Formulas;

/** Writes a table as CSV, Markdown or LaTeX. In each, users' text stays text. */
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

    static String latex(Sheet sheet) {
        StringBuilder text =
                new StringBuilder("% " + sheet.title() + ". Needs \\usepackage{booktabs}.\n% " + sheet.note());
        text.append("\n\\begin{tabular}{");
        sheet.header().forEach(cell -> text.append(cell.number() ? 'r' : 'l'));
        text.append("}\n\\toprule\n").append(latexRow(sheet.header())).append("\\midrule\n");
        sheet.rows().forEach(row -> text.append(latexRow(row)));
        return text + "\\bottomrule\n\\end{tabular}\n";
    }

    private static String markdownRow(List<Cell> row) {
        return row.stream()
                .map(cell -> cell.strong() ? "**" + markdownText(cell.text()) + "**" : markdownText(cell.text()))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String markdownText(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
    }

    private static String latexRow(List<Cell> row) {
        return row.stream()
                .map(cell -> cell.strong() ? "\\textbf{" + latexText(cell) + "}" : latexText(cell))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String latexText(Cell cell) {
        StringBuilder text = new StringBuilder();
        cell.text()
                .codePoints()
                .forEach(c -> text.append(
                        switch (c) {
                            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
                            case '\\' -> "\\textbackslash{}";
                            case '~' -> "\\textasciitilde{}";
                            case '^' -> "\\textasciicircum{}";
                            case '<' -> "\\textless{}";
                            case '>' -> "\\textgreater{}";
                            case '|' -> "\\textbar{}";
                            case '"' -> "\\texttt{\\char34}";
                            case '\'' -> "\\textquotesingle{}";
                            case '`' -> "\\textasciigrave{}";
                            case '-' -> cell.number() ? "$-$" : "-{}";
                            // At the start of a row, these would be taken for arguments of the line break before it.
                            case '[', '*', '(' -> "{" + (char) c + "}";
                            default -> Character.toString(c);
                        }));
        return text.toString();
    }
}
