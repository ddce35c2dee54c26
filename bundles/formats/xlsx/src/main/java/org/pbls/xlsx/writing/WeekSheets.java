package org.pbls.xlsx.writing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.pbls.io.memory.Allowance;
import org.pbls.io.text.Text;
import org.pbls.io.week.Block;
import org.pbls.io.week.Row;
import org.pbls.io.week.Schedules;
import org.pbls.io.week.WeekLayout;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/** The sheets of a timetable's workbook that are for printing, with a page for each group, teacher and room. */
final class WeekSheets {
    /** Excel takes 1,026 page breaks in a sheet. */
    private static final int MOST_GRIDS = 1_000;

    /** What the library keeps of a row or a merged range until its sheet ends, and a cell's share of the packed file's copies. */
    private static final long CELL_BYTES = 60;

    private static final long LINE_BYTES = 400;

    /** Keeps a workbook well within what may be unpacked to read it back. */
    private static final long MOST_BYTES = 160L << 20;

    /** Widths are in digits. */
    private static final double DAY_WIDTH = 27;

    private static final double WIDEST_DAY = 60;

    private static final float MARGIN_INCHES = 0.4f;

    private final Instance instance;
    private final Assignment timetable;
    private final Allowance memory;
    private final WeekLayout layout;
    private final List<Row> rows;
    private final Captions captions;
    private final List<String> days;
    private final int[] hues;
    private long bytes;

    /** The table is the first. */
    private int sheets = 1;

    WeekSheets(Instance instance, Assignment timetable, Allowance memory) {
        this.instance = instance;
        this.timetable = timetable;
        this.memory = memory;
        layout = new WeekLayout(instance, timetable);
        rows = layout.rows();
        captions = new Captions(instance, timetable, layout);
        days = IntStream.range(0, instance.week().days())
                .mapToObj(day -> Captions.cut(instance.labels().name(Labels.Kind.DAY, day)))
                .toList();
        hues = Schedules.hues(instance);
    }

    void addTo(Workbook workbook, PageBreaks breaks) throws IOException {
        for (Labels.Kind kind : List.of(Labels.Kind.GROUP, Labels.Kind.TEACHER, Labels.Kind.ROOM)) {
            int count = instance.count(kind);
            boolean fits = true;
            for (int from = 0; fits && from < count; from += MOST_GRIDS) {
                Worksheet sheet = workbook.newWorksheet(WorkbookWriter.WEEK_SHEETS
                        + Text.lowerCase(kind)
                        + (from == 0 ? "" : " " + (from / MOST_GRIDS + 1)));
                sheets++;
                List<WeekGrid> grids = gridsOf(kind, from, Math.min(count, from + MOST_GRIDS));
                fits = !grids.isEmpty();
                if (fits) {
                    breaks.before(sheets, draw(grids, sheet));
                } else {
                    sheet.inlineString(
                            0,
                            0,
                            "The weeks of " + Text.plural(count - from, Text.lowerCase(kind))
                                    + " are left out, as they are too large for a workbook or for the memory that pbls had."
                                    + " A timetable exported as .html has them.");
                }
                sheet.finish();
            }
        }
    }

    /** Returns none if there is no room for all. The table matters more, so that is no reason to refuse the workbook. */
    private List<WeekGrid> gridsOf(Labels.Kind kind, int from, int to) {
        List<WeekGrid> grids = new ArrayList<>();
        long ofText = 0;
        long needed = 0;
        int columns = 1;
        for (int number = from; number < to; number++) {
            WeekGrid grid = gridOf(kind, number);
            grids.add(grid);
            columns = columnsFor(grid, columns);
            ofText += grid.entries().stream()
                    .flatMap(entry -> entry.lines().stream())
                    .mapToLong(line -> LINE_BYTES + Allowance.bytesOf(line.bold() + line.plain()))
                    .sum();
            needed = ofText + CELL_BYTES * grids.size() * grid.rowCount() * (1 + days.size() * (1L + columns));
            if (needed > Math.min(memory.spare(), MOST_BYTES - bytes)) {
                return List.of();
            }
        }
        memory.take(needed);
        bytes += needed;
        return grids;
    }

    private WeekGrid gridOf(Labels.Kind kind, int number) {
        String name = instance.labels().name(kind, number);
        int[] events = Schedules.eventsOf(instance, timetable, kind, number);
        List<WeekGrid.Entry> entries = layout.blocks(events).stream()
                .map(block -> new WeekGrid.Entry(
                        block,
                        captions.of(block, kind, name),
                        hues[block.events().get(0)]))
                .toList();
        return new WeekGrid(Captions.cut(name), days, rows, entries, captions.unplacedAmong(events));
    }

    /** Returns the rows at which pages start, but for the first. */
    private List<Integer> draw(List<WeekGrid> grids, Worksheet sheet) throws IOException {
        int columns = 1;
        double dayWidth = DAY_WIDTH;
        for (WeekGrid grid : grids) {
            columns = columnsFor(grid, columns);
            // A sheet is scaled to the page's width, so a wider one has room for a taller grid.
            while (dayWidth < WIDEST_DAY && !grid.fitsAPage(dayWidth)) {
                dayWidth++;
            }
        }
        sheet.width(0, WeekGrid.TIME_WIDTH);
        for (int column = 1; column <= days.size() * columns; column++) {
            sheet.width(column, dayWidth / columns);
        }
        setUpPages(sheet);
        List<Integer> tops = new ArrayList<>();
        int top = 0;
        for (WeekGrid grid : grids) {
            tops.add(top);
            grid.draw(sheet, top, columns, dayWidth);
            sheet.flush();
            top += grid.rowCount();
        }
        return tops.subList(1, tops.size());
    }

    /** Returns the least multiple of some columns a day that a grid's lanes divide. Numbers of lanes are 1 or prime. */
    private static int columnsFor(WeekGrid grid, int columns) {
        return grid.entries().stream()
                .map(WeekGrid.Entry::block)
                .mapToInt(Block::lanes)
                .reduce(columns, (multiple, lanes) -> multiple % lanes == 0 ? multiple : multiple * lanes);
    }

    private static void setUpPages(Worksheet sheet) {
        sheet.hideGridLines();
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.leftMargin(MARGIN_INCHES);
        sheet.rightMargin(MARGIN_INCHES);
        sheet.topMargin(MARGIN_INCHES);
        sheet.bottomMargin(MARGIN_INCHES);
    }
}
