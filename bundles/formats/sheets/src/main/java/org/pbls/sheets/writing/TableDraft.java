package org.pbls.sheets.writing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.sheets.grid.Limits;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Schema;

/**
 * A table to write, by what each column shows of the things in its rows.
 *
 * @param <T> what a row is about
 */
final class TableDraft<T> {
    /** A cell in its row, and again in a workbook's sheet. */
    private static final long CELL_BYTES = 100;

    private record Field<T>(Column column, Function<T, Object> cell, boolean always) {}

    private final Schema schema;
    private final List<Field<T>> fields = new ArrayList<>();

    TableDraft(Schema schema) {
        this.schema = schema;
    }

    TableDraft<T> column(Column column, Function<T, Object> cell) {
        fields.add(new Field<>(column, cell, true));
        return this;
    }

    /** Adds a column that is left out if all its cells are empty. */
    TableDraft<T> ifUsed(Column column, Function<T, Object> cell) {
        fields.add(new Field<>(column, cell, false));
        return this;
    }

    List<List<Object>> rows(Stream<T> things, Allowance memory) {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(fields.stream().<Object>map(field -> field.column.heading()).toList());
        BitSet used = new BitSet();
        things.forEachOrdered(thing -> {
            List<Object> row =
                    fields.stream().map(field -> field.cell.apply(thing)).toList();
            for (int i = 0; i < row.size(); i++) {
                int length = row.get(i).toString().length();
                memory.take(fields.get(i).always || length > 0 ? CELL_BYTES : Integer.BYTES);
                require(length, Limits.CELL_LENGTH, "characters in a cell");
                used.set(i, used.get(i) || length > 0);
            }
            rows.add(row);
        });
        require(rows.size(), Limits.ROWS, "rows");
        int[] kept = IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).always || used.get(i))
                .toArray();
        rows.replaceAll(row -> Arrays.stream(kept).mapToObj(row::get).toList());
        return rows;
    }

    private void require(int count, int most, String what) {
        if (count > most) {
            throw new InputException(
                    "the table " + schema.title() + " would have " + count + " " + what + ", and the limit is " + most);
        }
    }
}
