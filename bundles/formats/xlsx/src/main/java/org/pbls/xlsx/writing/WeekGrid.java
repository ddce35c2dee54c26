package org.pbls.xlsx.writing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.pbls.io.week.Block;
import org.pbls.io.week.Row;
import org.pbls.xlsx.cells.Escapes;

/**
 * One page of a sheet of weeks: a title, the days, the rows of the week, and a line for what is not placed.
 *
 * @param title whose week it is
 * @param days their names
 * @param rows the week's
 * @param entries its classes
 * @param unplaced the line below it
 */
record WeekGrid(String title, List<String> days, List<Row> rows, List<Entry> entries, String unplaced) {
    /** A block with its text, and its hue in degrees. */
    record Entry(Block block, List<Captions.Line> lines, int hue) {}

    /** Of the first column, in digits. */
    static final double TIME_WIDTH = 12;

    /** The points of height that fit on A4 or Letter for each digit of width, with a little to spare. */
    private static final double PAGE_SHAPE = 3.4;

    /** A narrower sheet is not scaled up, and so has the whole page's height. */
    private static final double PAGE_HEIGHT = 500;

    /** The rows above the week's. */
    private static final int HEAD = 2;

    /** Heights are in points. */
    private static final double TITLE_HEIGHT = 26;

    private static final double DAYS_HEIGHT = 20;
    private static final double PERIOD_HEIGHT = 28;
    private static final double MOST_STRETCH = 36;
    private static final double LINE_HEIGHT = 13.5;
    private static final int FONT_SIZE = 10;
    private static final String FONT = "Calibri";
    private static final String DARK = "24425C";
    private static final String GREY = "E9EDF1";

    /** Few, as each is a style of the workbook. They start at red, and are 30 degrees apart. */
    private static final List<String> FILLS = List.of(
            "F8DEDE", "F8EBDE", "F8F8DE", "EBF8DE", "DEF8DE", "DEF8EB", "DEF8F8", "DEEBF8", "DEDEF8", "EBDEF8",
            "F8DEF8", "F8DEEB");

    int rowCount() {
        return HEAD + rows.size() + 1;
    }

    /** Tells whether it does so if a day is so many digits wide. */
    boolean fitsAPage(double dayWidth) {
        return spareHeight(heights(dayWidth), dayWidth) >= 0;
    }

    /** Draws it from a row on. Each day has some columns, which all numbers of lanes divide. */
    void draw(Worksheet sheet, int top, int columns, double dayWidth) {
        double[] heights = heights(dayWidth);
        double stretch = Math.max(0, Math.min(MOST_STRETCH, Math.floor(spareHeight(heights, dayWidth) / rows.size())));
        for (int row = 0; row < rows.size(); row++) {
            heights[HEAD + row] += rows.get(row).isBreak() ? 0 : stretch;
        }
        for (int row = 0; row < heights.length; row++) {
            sheet.rowHeight(top + row, Math.min(Worksheet.MAX_ROW_HEIGHT, heights[row]));
        }
        sheet.inlineString(top, 0, Escapes.encode(title));
        sheet.style(top, 0).bold().fontSize(14).verticalAlignment("center").set();
        box(sheet, top + 1, 0, 1, 1).fillColor(DARK).set();
        for (int day = 0; day < days.size(); day++) {
            sheet.inlineString(top + 1, 1 + day * columns, Escapes.encode(days.get(day)));
            box(sheet, top + 1, 1 + day * columns, 1, columns)
                    .bold()
                    .fontColor("FFFFFF")
                    .fillColor(DARK)
                    .horizontalAlignment("center")
                    .verticalAlignment("center")
                    .set();
        }
        BitSet[] taken = new BitSet[rows.size()];
        Arrays.setAll(taken, row -> new BitSet());
        for (Entry entry : entries) {
            Block block = entry.block();
            int width = columns / block.lanes();
            int left = 1 + block.day() * columns + block.lane() * width;
            sheet.inlineString(top + HEAD + block.row(), left, textOf(entry.lines()));
            box(sheet, top + HEAD + block.row(), left, block.rows(), width)
                    .fillColor(FILLS.get(entry.hue() * FILLS.size() / 360))
                    .fontSize(FONT_SIZE)
                    .verticalAlignment("top")
                    .wrapText(true)
                    .set();
            Arrays.stream(taken, block.row(), block.row() + block.rows()).forEach(row -> row.set(left, left + width));
        }
        for (int row = 0; row < rows.size(); row++) {
            drawRest(sheet, top + HEAD + row, rows.get(row), columns, taken[row]);
        }
        sheet.inlineString(top + rowCount() - 1, 0, Escapes.encode(unplaced));
    }

    /** Draws a row's time, and the cells that no class has taken. */
    private void drawRest(Worksheet sheet, int at, Row row, int columns, BitSet taken) {
        sheet.inlineString(at, 0, row.time());
        StyleSetter time = box(sheet, at, 0, 1, 1)
                .fontSize(FONT_SIZE)
                .horizontalAlignment("center")
                .verticalAlignment("top");
        (row.isBreak() ? time.fillColor(GREY) : time).set();
        int left = taken.nextClearBit(1);
        while (left <= days.size() * columns) {
            int day = (left - 1) / columns;
            int end = 1 + (day + 1) * columns;
            int next = taken.nextSetBit(left);
            int right = next < 0 ? end : Math.min(next, end);
            StyleSetter free = box(sheet, at, left, 1, right - left);
            (row.days().get(day) == Row.State.OPEN ? free : free.fillColor(GREY)).set();
            left = taken.nextClearBit(right);
        }
    }

    private double spareHeight(double[] heights, double dayWidth) {
        return Math.max(PAGE_HEIGHT, PAGE_SHAPE * (TIME_WIDTH + days.size() * dayWidth))
                - Arrays.stream(heights).sum();
    }

    /** Rows grow to hold their text, for the short classes first, as that may be enough for the long ones. */
    private double[] heights(double dayWidth) {
        int longest = rows.stream()
                .filter(row -> !row.isBreak())
                .mapToInt(row -> row.end() - row.start())
                .max()
                .orElse(1);
        double[] heights = new double[rowCount()];
        heights[0] = TITLE_HEIGHT;
        heights[1] = DAYS_HEIGHT;
        heights[heights.length - 1] = DAYS_HEIGHT;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            heights[HEAD + i] =
                    Math.max(LINE_HEIGHT, row.isBreak() ? 0 : PERIOD_HEIGHT * (row.end() - row.start()) / longest);
        }
        entries.stream()
                .sorted(Comparator.comparingInt(entry -> entry.block().rows()))
                .forEach(entry -> {
                    Block block = entry.block();
                    int from = HEAD + block.row();
                    int lines = entry.lines().stream()
                            .mapToInt(line -> line.wrapped(dayWidth / block.lanes()))
                            .sum();
                    double missing = LINE_HEIGHT * lines
                            + 2
                            - Arrays.stream(heights, from, from + block.rows()).sum();
                    for (int row = from; missing > 0 && row < from + block.rows(); row++) {
                        heights[row] = Math.ceil(heights[row] + missing / block.rows());
                    }
                });
        return heights;
    }

    private static StyleSetter box(Worksheet sheet, int top, int left, int rows, int columns) {
        StyleSetter style = sheet.range(top, left, top + rows - 1, left + columns - 1)
                .style()
                .borderStyle(BorderStyle.THIN)
                .borderColor("A9B3BD");
        return rows * columns > 1 ? style.merge() : style;
    }

    private static RichText textOf(List<Captions.Line> lines) {
        RichText.Builder text = RichText.builder();
        for (int i = 0; i < lines.size(); i++) {
            Captions.Line line = lines.get(i);
            if (!line.bold().isEmpty()) {
                run(text, line.bold()).bold().end();
            }
            run(text, line.plain() + (i + 1 < lines.size() ? "\n" : "")).end();
        }
        return text.build();
    }

    private static RichText.RunBuilder run(RichText.Builder text, String words) {
        return text.run(Escapes.encode(words)).fontName(FONT).fontSize(FONT_SIZE);
    }
}
