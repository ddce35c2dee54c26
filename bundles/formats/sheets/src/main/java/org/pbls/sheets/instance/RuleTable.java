package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.InstanceBytes;
import org.pbls.io.rules.Statement;
import org.pbls.io.rules.UseReader;
import org.pbls.model.Instance;
import org.pbls.model.Use;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Conventions;
import org.pbls.sheets.header.Row;

/** Reads the table {@code rules}. With it, exactly its rules hold. */
final class RuleTable {
    private RuleTable() {}

    static List<Use> read(List<Row> rows, Instance instance, Allowance memory) {
        UseReader reader = new UseReader(instance);
        List<Use> uses = new ArrayList<>();
        for (Row row : rows) {
            Map<Statement.Part, String> parts = new EnumMap<>(Statement.Part.class);
            for (Statement.Part part : Statement.Part.values()) {
                String cell = row.raw(Conventions.columnOf(part));
                // A spreadsheet may show 3 as 3.0, but a value may also be the name of a room, such as 007.
                boolean number = (part == Statement.Part.VALUE || part == Statement.Part.WEIGHT)
                        && cell.matches("[1-9+].*|0([.,]0+)?");
                parts.put(
                        part,
                        number && Cells.whole(cell).isPresent()
                                ? String.valueOf(Cells.whole(cell).getAsInt())
                                : cell);
            }
            row.required(Column.RULE).ifPresent(rule -> {
                List<Use> read = reader.read(
                        new Statement(rule.toLowerCase(Locale.ROOT).replace(' ', '-'), parts),
                        row.header().source + ", row " + row.number(),
                        (part, why) -> row.problem(Conventions.columnOf(part), why));
                read.forEach(use -> memory.take(InstanceBytes.of(use)));
                uses.addAll(read);
            });
        }
        return uses;
    }
}
