package org.pbls.sheets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.TooLarge;
import org.pbls.model.Instance;

/** The tables of one folder, archive or workbook, found by their names. */
public final class Book {
    /** Reads a table, once it is known to be needed. */
    public interface Source {
        Grid read(Schema schema) throws IOException;
    }

    final String name;
    final Hints hints;
    final Problems problems;
    final Allowance memory;

    private final Map<Schema, Grid> grids = new EnumMap<>(Schema.class);
    private final Map<Schema, String> sources = new EnumMap<>(Schema.class);
    private final Map<Schema, String> unreadable = new EnumMap<>(Schema.class);
    private final List<String> others = new ArrayList<>();
    private final List<String> notTables = new ArrayList<>();

    public Book(String name, Hints hints, Problems problems, Allowance memory) {
        this.hints = hints;
        this.name = name;
        this.problems = problems;
        this.memory = memory;
    }

    /**
     * Takes a file or sheet if it is one of an instance's tables.
     *
     * @param title its name without an extension
     * @param shown what messages call it
     */
    public void offer(String title, String shown, Source source) throws IOException {
        Schema schema =
                Schema.named(title).filter(found -> found != Schema.TIMETABLE).orElse(null);
        if (schema == null) {
            others.add(shown);
        } else if (sources.containsKey(schema)) {
            problems.add(
                    shown,
                    0,
                    "",
                    "this and " + sources.get(schema) + " could both be the table " + schema.title()
                            + "; remove or rename one");
        } else {
            sources.put(schema, shown);
            try {
                grids.put(schema, source.read(schema));
            } catch (InputException e) {
                if (TooLarge.caused(e)) {
                    throw e;
                }
                problems.add(e);
            }
        }
    }

    /** Takes note of a file in a format that is not read here. It is a problem if it is the only one for its table. */
    public void offerUnreadable(String title, String shown) {
        ignore(shown);
        Schema.named(title)
                .filter(found -> found != Schema.TIMETABLE)
                .ifPresent(schema -> unreadable.put(schema, shown));
    }

    /** Takes note of something that lies among the tables and is none. */
    public void ignore(String shown) {
        notTables.add(shown);
    }

    /** Returns the instance, or throws with all of its problems. */
    public Instance read() {
        unreadable.forEach((schema, shown) -> {
            if (sources.putIfAbsent(schema, shown) == null) {
                problems.add(
                        shown,
                        0,
                        "",
                        "a folder or zip can hold only CSV tables; save this as CSV, or put all tables into one workbook");
            }
        });
        if (!others.isEmpty()) {
            problems.note(name + ": ignored, as no table has such a name: " + String.join(", ", others));
        }
        if (!notTables.isEmpty()) {
            problems.note(name + ": ignored, as only CSV tables are read together: " + String.join(", ", notTables));
        }
        grids.values().stream()
                .filter(grid -> grid.rows().size() < 2)
                .forEach(grid -> problems.note(grid.source() + ": it has no rows"));
        return new InstanceReader(this).read();
    }

    /** Tells whether a table is there, even one that cannot be read. An optional one that is empty is not. */
    boolean has(Schema schema) {
        return sources.containsKey(schema)
                && (!grids.containsKey(schema) || !grids.get(schema).rows().isEmpty());
    }

    String sourceOf(Schema schema) {
        return sources.getOrDefault(schema, name);
    }

    /** Returns nothing, having said why, if the table is missing or cannot be read. */
    Optional<List<Row>> rows(Schema schema) {
        if (!sources.containsKey(schema)) {
            problems.add(name, 0, "", "it has no table " + schema.title() + hintFor(schema));
        }
        return Optional.ofNullable(grids.get(schema)).flatMap(grid -> Header.rowsOf(grid, schema, problems));
    }

    private String hintFor(Schema missing) {
        if (!others.isEmpty()) {
            return "; the nearest is " + Names.nearest(missing.title(), others).get(0);
        }
        return notTables.isEmpty()
                ? ""
                : "; only CSV tables are read together, so a file such as " + notTables.get(0) + " must be given alone";
    }
}
