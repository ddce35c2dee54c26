package org.pbls.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pbls.reports.LatexText.Glyph;

/** A column of a LaTeX table: the widths that it can take, in em, and its cells broken into lines. */
final class LatexColumn {
    /** Text is not broken below this width. Three such columns that name a row leave room for a fourth. */
    private static final double NARROW = 8;

    private static final int MOST_HEADING_LINES = 8;

    final boolean numeric;

    /** The least that it needs. */
    final double least;

    /** With no cell broken but the heading. */
    final double unbroken;

    /** With nothing broken. */
    final double whole;

    private final List<Glyph> heading;
    private final List<Cell> cells;

    LatexColumn(Sheet sheet, int index) {
        numeric = sheet.numeric(index);
        heading = LatexText.of(Cell.of(sheet.columns().get(index)));
        cells = sheet.rows().stream().map(row -> row.get(index)).toList();
        double body = cells.stream()
                .mapToDouble(cell -> LatexText.width(LatexText.of(cell)))
                .max()
                .orElse(0);
        double head = Math.min(NARROW, Math.max(longestWord(heading), LatexText.width(heading) / 3));
        least = Math.max(head, numeric ? body : Math.min(NARROW, body));
        unbroken = Math.max(least, body);
        whole = Math.max(unbroken, LatexText.width(heading));
    }

    /** It stands on every page, so one that is too tall loses its middle. */
    List<String> heading(double width) {
        List<String> lines = lines(heading, width);
        if (lines.size() > MOST_HEADING_LINES) {
            lines.subList(MOST_HEADING_LINES / 2, lines.size() - MOST_HEADING_LINES / 2 + 1)
                    .clear();
            lines.add(MOST_HEADING_LINES / 2, "\\dots{}");
        }
        return lines;
    }

    List<String> cell(int row, double width) {
        Cell cell = cells.get(row);
        return lines(LatexText.of(cell), width).stream()
                .map(line -> cell.strong() ? "\\textbf{" + line + "}" : line)
                .toList();
    }

    private static double longestWord(List<Glyph> text) {
        double longest = 0;
        double word = 0;
        for (Glyph glyph : text) {
            word += glyph.space() ? 0 : glyph.width();
            longest = Math.max(longest, word);
            word = glyph.breaks() ? 0 : word;
        }
        return longest;
    }

    /** Breaks after a space if it can, or else after a mark, or else anywhere. */
    private static List<String> lines(List<Glyph> text, double width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (start < text.size()) {
            int end = start;
            int afterSpace = start;
            int afterMark = start;
            double used = 0;
            for (; end < text.size(); end++) {
                Glyph glyph = text.get(end);
                used += glyph.width();
                if (used > width + 1e-6 && end > start && !glyph.space()) {
                    end = afterSpace > start ? afterSpace : afterMark > start ? afterMark : end;
                    break;
                }
                afterSpace = glyph.space() ? end + 1 : afterSpace;
                afterMark = glyph.breaks() ? end + 1 : afterMark;
            }
            lines.add(text.subList(start, end).stream()
                    .map(Glyph::code)
                    .collect(Collectors.joining())
                    .strip());
            start = end;
        }
        return lines;
    }
}
