package org.pbls.sheets.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;

/**
 * A table as a file has it, before anything is made of it.
 *
 * @param source what messages call it, such as {@code rooms.csv} or {@code sheet Rooms}
 * @param rows the rows that are not empty
 */
public record Grid(String source, List<Line> rows) {
    /** Stands for a cell with a formula whose value the file does not hold. It is refused where a column is read. */
    public static final String UNCOMPUTED = "#UNCOMPUTED!";

    /**
     * One row.
     *
     * @param number its number as a spreadsheet shows it, from 1
     * @param cells its cells, tidied, without the empty ones at its end
     */
    public record Line(int number, List<String> cells) {
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /** Gathers a grid within the {@link Limits} and an allowance. Equal cells share one string. */
    public static final class Builder {
        private static final long ROW_BYTES = 8;
        private static final long CELL_BYTES = 4;

        /** While an array grows, there is also its copy, which is half as long again. */
        private static final long GROWTH = 3;

        private static final long SHARING_BYTES = 48;

        /** A small workbook can repeat a text in millions of cells, so one that is longer is tidied only once. */
        private static final int LONG_CELL = 200;

        private static final Pattern MARKDOWN_FENCE = Pattern.compile("```+ ?([A-Za-z]*)");

        private final String source;
        private final Allowance memory;
        private final Map<String, String> shared = new HashMap<>();
        private final Map<String, String> longCells = new HashMap<>();
        private final List<String> all = new ArrayList<>();
        private final IntStream.Builder numbers = IntStream.builder();
        private final IntStream.Builder starts = IntStream.builder().add(0);
        private long cellCount;
        private long longCellBytes;
        private boolean fenced;
        private boolean closed;

        public Builder(String source, Allowance memory) {
            this.source = source;
            this.memory = memory;
        }

        /** Adds a row, unless it is empty or is one of the two Markdown fences that a pasted table comes between. */
        public void add(long number, List<String> cells) {
            cellCount += cells.size();
            Limits.requireTable(number, cellCount, source);
            List<String> tidy = new ArrayList<>(cells.size());
            for (String cell : cells) {
                if (cell.length() > Limits.CELL_LENGTH) {
                    throw new InputException(source + ", row " + number + ": a cell can have at most "
                            + Limits.CELL_LENGTH + " characters; is a quote not closed?");
                }
                tidy.add(cell.length() > LONG_CELL ? longCells.computeIfAbsent(cell, this::tidiedOnce) : tidied(cell));
            }
            while (!tidy.isEmpty() && tidy.get(tidy.size() - 1).isEmpty()) {
                tidy.remove(tidy.size() - 1);
            }
            if (closed && !tidy.isEmpty()) {
                throw new InputException(source + ", row " + number
                        + ": it comes after the fence that closes the table; delete one of them");
            }
            boolean fence = tidy.size() == 1 && passesFence(tidy.get(0));
            if (!fence && !tidy.isEmpty()) {
                memory.take(GROWTH * (ROW_BYTES + CELL_BYTES * tidy.size()));
                all.addAll(tidy);
                numbers.add((int) number);
                starts.add(all.size());
            }
        }

        /** Ends the builder's use. */
        public Grid build() {
            List<String> cells = Arrays.asList(all.toArray(String[]::new));
            int[] number = numbers.build().toArray();
            int[] start = starts.build().toArray();
            memory.giveBack((GROWTH - 1) * (ROW_BYTES * number.length + CELL_BYTES * cells.size())
                    + SHARING_BYTES * shared.size()
                    + longCellBytes);
            return new Grid(
                    source,
                    Views.of(number.length, row -> new Line(number[row], cells.subList(start[row], start[row + 1]))));
        }

        /** Tells whether a lone cell is a fence, and if so goes past it. */
        private boolean passesFence(String cell) {
            Matcher fence = MARKDOWN_FENCE.matcher(cell);
            if (!fence.matches()) {
                return false;
            }
            // The first closes a table too, if it names no language and has more than a line of text above it.
            closed = fenced || (fence.group(1).isEmpty() && all.size() > 1);
            fenced = true;
            return true;
        }

        private String tidied(String cell) {
            return shared.computeIfAbsent(Cells.tidy(cell), this::kept);
        }

        private String tidiedOnce(String cell) {
            long bytes = Allowance.bytesOf(cell) + SHARING_BYTES;
            memory.take(bytes);
            longCellBytes += bytes;
            return tidied(cell);
        }

        private String kept(String text) {
            memory.take(Allowance.bytesOf(text) + SHARING_BYTES);
            return text;
        }
    }
}
