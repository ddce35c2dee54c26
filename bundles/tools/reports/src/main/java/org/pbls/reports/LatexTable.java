package org.pbls.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lays a table out for the page of LaTeX's article class, at 10 to 12 pt. What is too wide or too long is cut into
 * several tabulars. Unlike longtable or tabularx, those need no further package, and may stand in a float.
 */
final class LatexTable {
    /**
     * A size of type.
     *
     * @param command what selects it
     * @param width of the page, in em
     * @param lines of a tabular, which leaves room on the page for a caption
     */
    private record Size(String command, double width, int lines) {}

    private static final Size NORMAL = new Size("", 32.5, 32);
    private static final Size SMALL = new Size("\\footnotesize", 38.5, 40);

    /** Between columns, in em. */
    private static final double GAP = 0.8;

    private final Sheet sheet;
    private final List<LatexColumn> columns;
    private final Size size;

    private LatexTable(Sheet sheet) {
        this.sheet = sheet;
        columns = IntStream.range(0, sheet.columns().size())
                .mapToObj(index -> new LatexColumn(sheet, index))
                .toList();
        size = widthOf(columns, column -> column.unbroken) <= NORMAL.width() ? NORMAL : SMALL;
    }

    static String of(Sheet sheet) {
        return new LatexTable(sheet).text();
    }

    private String text() {
        return "% " + sheet.title() + ". Needs \\usepackage{booktabs}.\n% " + sheet.note() + "\n\\begingroup"
                + size.command() + "\\frenchspacing\\setlength{\\tabcolsep}{" + GAP / 2 + "em}%\n"
                + evenParts().stream()
                        .flatMap(part -> tabulars(part).stream())
                        .collect(Collectors.joining("\\par\\bigskip\n"))
                + "\\endgroup\n";
    }

    /** As few parts as the page allows, and those as narrow as can be, so that the last is no stub. */
    private List<List<LatexColumn>> evenParts() {
        List<List<LatexColumn>> parts = parts(size.width());
        for (double width = size.width(); width > 0 && parts(width).size() == parts.size(); width -= 0.25) {
            parts = parts(width);
        }
        return parts;
    }

    /** Each part begins with the columns that name a row. */
    private List<List<LatexColumn>> parts(double width) {
        List<List<LatexColumn>> parts = new ArrayList<>();
        List<LatexColumn> part = new ArrayList<>(columns.subList(0, sheet.keys()));
        for (List<LatexColumn> next : blocks()) {
            if (part.size() > sheet.keys() && leastWidthOf(part, next) > width) {
                parts.add(part);
                part = new ArrayList<>(columns.subList(0, sheet.keys()));
            }
            part.addAll(next);
        }
        parts.add(part);
        return parts;
    }

    /** Columns such as "Mean: a" and "Mean: b" are there to be compared, so no cut parts them if they fit the page. */
    private List<List<LatexColumn>> blocks() {
        List<List<LatexColumn>> blocks = new ArrayList<>();
        for (int from = sheet.keys(), to = from; from < columns.size(); from = to) {
            while (to < columns.size() && measureOf(to).equals(measureOf(from))) {
                to++;
            }
            List<LatexColumn> block = columns.subList(from, to);
            if (leastWidthOf(columns.subList(0, sheet.keys()), block) <= size.width()) {
                blocks.add(block);
            } else {
                block.forEach(column -> blocks.add(List.of(column)));
            }
        }
        return blocks;
    }

    private String measureOf(int column) {
        return sheet.columns().get(column).split(": ", 2)[0];
    }

    private static double leastWidthOf(List<LatexColumn> first, List<LatexColumn> second) {
        return widthOf(first, column -> column.least) + GAP + widthOf(second, column -> column.least);
    }

    private List<String> tabulars(List<LatexColumn> part) {
        double[] widths = part.stream().mapToDouble(column -> column.least).toArray();
        widen(widths, part, column -> column.unbroken);
        widen(widths, part, column -> column.whole);
        List<String> heading = sideBySide(IntStream.range(0, part.size())
                .mapToObj(i -> part.get(i).heading(widths[i]))
                .toList());
        List<List<String>> rows = IntStream.range(0, sheet.rows().size())
                .mapToObj(row -> sideBySide(IntStream.range(0, part.size())
                        .mapToObj(i -> part.get(i).cell(row, widths[i]))
                        .toList()))
                .toList();
        String start = "\\noindent\\begin{tabular}{@{}"
                + part.stream().map(column -> column.numeric ? "r" : "l").collect(Collectors.joining())
                + "@{}}\n\\toprule\n" + String.join("", heading) + "\\midrule\n";
        return pages(rows, size.lines() - heading.size()).stream()
                .map(page -> start + page + "\\bottomrule\n\\end{tabular}%\n")
                .toList();
    }

    /** Shares out the spare width. Columns that lack the least are served first, so that the fewest are broken. */
    private void widen(double[] widths, List<LatexColumn> part, ToDoubleFunction<LatexColumn> wanted) {
        double spare = size.width() - Arrays.stream(widths).sum() - GAP * (widths.length - 1);
        List<Integer> order = IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> wanted.applyAsDouble(part.get(i)) - widths[i]))
                .toList();
        int left = order.size();
        for (int i : order) {
            double more = Math.max(0, Math.min(wanted.applyAsDouble(part.get(i)) - widths[i], spare / left--));
            widths[i] += more;
            spare -= more;
        }
    }

    /** A row stays on one page unless it is longer than a page. */
    private static List<String> pages(List<List<String>> rows, int room) {
        boolean spaced = rows.stream().anyMatch(row -> row.size() > 1);
        List<String> pages = new ArrayList<>();
        StringBuilder page = new StringBuilder();
        double used = 0;
        for (List<String> row : rows) {
            for (int line = 0; line < row.size(); line++) {
                if (used > 0 && used + (line == 0 ? row.size() : 1) > room) {
                    pages.add(page.toString());
                    page.setLength(0);
                    used = 0;
                }
                if (spaced && line == 0 && used > 0) {
                    page.append("\\addlinespace\n");
                    used += 0.6;
                }
                page.append(row.get(line));
                used++;
            }
        }
        pages.add(page.toString());
        return pages;
    }

    /** Returns the lines of a row, from the lines of each of its cells. */
    private static List<String> sideBySide(List<List<String>> cells) {
        int height = cells.stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(0, height)
                .mapToObj(line -> cells.stream()
                        .map(cell -> line < cell.size() ? cell.get(line) : "")
                        .collect(Collectors.joining(" & ", "", " \\\\\n")))
                .toList();
    }

    private static double widthOf(List<LatexColumn> columns, ToDoubleFunction<LatexColumn> width) {
        return columns.stream().mapToDouble(width).sum() + GAP * (columns.size() - 1);
    }
}
