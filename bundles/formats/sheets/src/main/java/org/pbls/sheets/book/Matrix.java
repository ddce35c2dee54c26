package org.pbls.sheets.book;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.io.text.Text;
import org.pbls.sheets.grid.Grid;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.grid.Words;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Header;
import org.pbls.sheets.header.Hints;
import org.pbls.sheets.header.Schema;

/** Turns a table with a mark where a student's row meets an event's column, or the other way round, into a row for each mark. */
final class Matrix {
    private static final Pattern SECTION =
            Pattern.compile("(?i)((sec(tion)?|group|set)\\.? ?)?(\\p{L}\\d{0,2}|\\d{1,2}\\p{L}?|-)");
    private static final Set<String> PERSONAL =
            Words.keys("name, gender, sex, age, year, level, semester, sem, grade, no, id, total, credits");

    private Matrix() {}

    /** Returns any other table as it is. */
    static Grid unfolded(Grid grid, Schema schema, Book book) {
        if (grid.rows().size() < 2) {
            return grid;
        }
        Header header = Header.peek(grid, schema, book.hints);
        Optional<Column> down = Stream.of(Column.STUDENT, Column.EVENT, Column.GROUP)
                .filter(header::has)
                .findFirst();
        int names = down.map(column -> header.positionsOf(column).get(0)).orElse(0);
        List<Integer> marked = header.headings
                .free()
                .filter(i -> i != names && !header.nameAt(i).isEmpty())
                .filter(i -> 2
                                * header.valuesAt(i)
                                        .filter(cell -> Words.flag(cell).isEmpty())
                                        .count()
                        <= header.valuesAt(i).count())
                .boxed()
                .toList();
        boolean pairs = header.has(Column.EVENT)
                && Stream.of(Column.STUDENT, Column.GROUP, Column.SIZE).anyMatch(header::has);
        boolean anyMark = marked.stream()
                .flatMap(header::valuesAt)
                .anyMatch(cell -> Words.flag(cell).orElse(false));
        if (pairs
                || marked.size() < 2
                || !anyMark
                || (down.isEmpty() && !header.nameAt(0).isEmpty())) {
            return grid;
        }
        Column across = down.equals(Optional.of(Column.EVENT)) ? Column.STUDENT : Column.EVENT;
        List<Integer> kept = IntStream.range(0, header.line.cells().size())
                .filter(i -> i != names && !marked.contains(i))
                .boxed()
                .toList();
        kept.forEach(position -> refuseIfSections(header, position, book));
        marked.stream()
                .filter(i ->
                        header.valuesAt(i).noneMatch(cell -> Words.flag(cell).orElse(false)))
                .forEach(i ->
                        book.problems.note(grid.source() + ", column " + header.nameAt(i) + ": it has no mark, so this "
                                + across.heading() + " is left out unless another table has it"));
        Grid.Builder rows = new Grid.Builder(grid.source(), book.memory);
        rows.add(
                header.line.number(),
                cells(down.orElse(Column.STUDENT).heading(), across.heading(), header.line, kept));
        for (Grid.Line line : header.body) {
            for (int position : marked) {
                Optional<Boolean> mark = Words.flag(line.cell(position));
                if (mark.isEmpty()) {
                    book.problems.add(
                            grid.source(),
                            line.number(),
                            header.nameAt(position),
                            Problems.quote(line.cell(position))
                                    + " is no mark such as x, 1 or yes, nor 0, no or empty");
                } else if (mark.get()) {
                    rows.add(line.number(), cells(line.cell(names), header.nameAt(position), line, kept));
                }
            }
        }
        book.problems.note(
                grid.source() + ": it is read as a matrix, with " + Text.plural(marked.size(), across.heading())
                        + " across, from " + Problems.quote(header.nameAt(marked.get(0))) + " to "
                        + Problems.quote(header.nameAt(marked.get(marked.size() - 1))));
        return rows.build();
    }

    /** A letter in place of a mark says which of an event's classes someone is in. */
    private static void refuseIfSections(Header header, int position, Book book) {
        String heading = header.nameAt(position);
        if (header.headings.free().anyMatch(free -> free == position)
                && Collections.disjoint(Words.of(heading), PERSONAL)
                && header.valuesAt(position).findAny().isPresent()
                && header.valuesAt(position)
                        .allMatch(cell -> SECTION.matcher(cell).matches())) {
            book.problems.add(
                    header.source,
                    header.line.number(),
                    heading,
                    "it holds no marks, but perhaps an event's sections; give each section a column of marks. "
                            + Hints.option("ignore", heading) + " passes over it");
        }
    }

    private static List<String> cells(String down, String across, Grid.Line line, List<Integer> kept) {
        return Stream.concat(Stream.of(down, across), kept.stream().map(line::cell))
                .toList();
    }
}
