package org.pbls.sheets.book;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.memory.Allowance;
import org.pbls.io.memory.TooLarge;
import org.pbls.sheets.grid.Grid;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Header;
import org.pbls.sheets.header.Help;
import org.pbls.sheets.header.Hints;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.header.UnreadColumns;

/** The tables of one folder, archive or workbook, found by their names. */
public final class Book {
    /** Reads a table, once it is known to be needed. */
    public interface Source {
        Grid read(Schema schema) throws IOException;
    }

    /** A file or sheet, by its name without an extension and by what messages call it. */
    private record Offer(String title, String shown, Source source) {}

    public final String name;
    public final Hints hints;
    public final Problems problems;
    public final Allowance memory;

    private final List<Offer> offers = new ArrayList<>();
    private final Map<Schema, Grid> grids = new EnumMap<>(Schema.class);
    private final Map<Schema, String> sources = new EnumMap<>(Schema.class);
    private final Map<Schema, String> unreadable = new EnumMap<>(Schema.class);
    private final Map<Schema, List<Grid>> times = new EnumMap<>(Schema.class);
    private final List<String> notTables = new ArrayList<>();

    public Book(String name, Hints hints, Problems problems, Allowance memory) {
        this.name = name;
        this.hints = hints;
        this.problems = problems;
        this.memory = memory;
    }

    /**
     * Takes a file or sheet, which {@link #load} reads if it is one of an instance's tables.
     *
     * @param title its name without an extension
     * @param shown what messages call it
     */
    public void offer(String title, String shown, Source source) {
        boolean passedOver = hints.ignores(null, title) || Help.isTitle(title);
        if (!passedOver || hints.tableFor(title).isPresent()) {
            offers.add(new Offer(title, shown, source));
        }
    }

    /** Tells whether a file would be read as a table, by its title among those of the files beside it. */
    public static boolean isTable(String title, List<String> all, Hints hints) {
        return TableNames.of(all, hints).containsKey(title);
    }

    /** Takes note of a file in a format that is not read here. It is a problem if it is the only one for its table. */
    public void offerUnreadable(String title, String shown) {
        ignore(shown);
        TableNames.exact(title).ifPresent(schema -> unreadable.put(schema, shown));
    }

    /** Takes note of something that lies among the tables and is none. */
    public void ignore(String shown) {
        notTables.add(shown);
    }

    /** Reads the tables among all that was offered, while their sources are open. */
    public Book load() throws IOException {
        Map<String, Schema> tables =
                TableNames.of(offers.stream().map(Offer::title).toList(), hints);
        List<Offer> named = offers.stream()
                .filter(offer -> tables.containsKey(offer.title))
                .sorted(Comparator.comparing(offer -> TableNames.isVague(offer.title)))
                .toList();
        offers.removeAll(named);
        for (Offer offer : named) {
            load(offer, Objects.requireNonNull(tables.get(offer.title)));
        }
        return this;
    }

    /** Says what was passed over, and which tables are empty or in a format that is not read. */
    public void reportUnread() {
        unreadable.forEach((schema, shown) -> {
            if (schema != Schema.STUDENTS && sources.putIfAbsent(schema, shown) == null) {
                problems.add(
                        shown,
                        0,
                        "",
                        "a folder or zip can hold only CSV tables; save this as CSV, or put all tables into one workbook");
            }
        });
        offers.stream()
                .filter(offer -> TableNames.mayListTimes(offer.title))
                .forEach(offer -> problems.add(
                        offer.shown,
                        0,
                        "",
                        "it is not read, but looks as if it says when someone or a room is free; give "
                                + Hints.option("table", offer.title + "=availability") + " or =unavailability. "
                                + Hints.option("ignore", offer.title) + " passes over it"));
        if (!offers.isEmpty()) {
            problems.note(name + ": ignored, as no table has such a name: "
                    + offers.stream().map(Offer::shown).collect(Collectors.joining(", "))
                    + "; --table THEIRS=OURS reads one");
        }
        if (!notTables.isEmpty()) {
            problems.note(name + ": ignored, as only CSV tables are read together: " + String.join(", ", notTables));
        }
        times.values().stream()
                .flatMap(List::stream)
                .filter(grid -> grid.rows().size() < 2)
                .forEach(grid -> problems.note(grid.source() + ": it has no rows"));
        grids.forEach((schema, grid) -> {
            boolean needsNoRows = schema == Schema.RULES || schema == Schema.TEACHERS;
            if (grid.rows().size() < (needsNoRows ? 1 : 2)) {
                problems.note(grid.source() + ": it has no rows");
            }
        });
    }

    /** Tells whether a table is there, even one that cannot be read. An optional one that is empty is not. */
    public boolean has(Schema schema) {
        return sources.containsKey(schema)
                && (!grids.containsKey(schema) || !grids.get(schema).rows().isEmpty());
    }

    public String sourceOf(Schema schema) {
        return sources.getOrDefault(schema, name);
    }

    /** Returns a table's header without a word to the user. */
    public Optional<Header> peek(Schema schema) {
        return Optional.ofNullable(grids.get(schema))
                .filter(grid -> !grid.rows().isEmpty())
                .map(grid -> Header.peek(grid, schema, hints));
    }

    /** Returns nothing, having said why, if the table is missing or cannot be read. */
    public Optional<Header> header(Schema schema) {
        if (!sources.containsKey(schema)) {
            problems.add(name, 0, "", "it has no table " + schema.title() + hintFor(schema));
        }
        return Optional.ofNullable(grids.get(schema)).flatMap(grid -> header(grid, schema));
    }

    /** Returns the tables of availability and unavailability that can be read. */
    public List<Header> listsOfTimes() {
        return times.entrySet().stream()
                .flatMap(some -> some.getValue().stream()
                        .filter(grid -> grid.rows().size() > 1)
                        .flatMap(grid -> header(grid, some.getKey()).stream()))
                .toList();
    }

    private Optional<Header> header(Grid grid, Schema schema) {
        Optional<Header> header = Header.of(grid, schema, hints, problems);
        header.ifPresent(found -> UnreadColumns.check(
                found, sources.keySet().stream().filter(this::has).collect(Collectors.toSet())));
        return header;
    }

    /** Refuses the lack of a table if something that was not read may be it. */
    public void refuseIfMisnamed(Schema schema) {
        if (!offers.isEmpty()) {
            problems.add(
                    name,
                    0,
                    "",
                    "no event has a group or a student, and there is no table " + schema.title() + hintFor(schema)
                            + "; "
                            + Hints.option(
                                    "ignore", offers.stream().map(Offer::title).collect(Collectors.joining(",")))
                            + " goes on without");
        }
    }

    private void load(Offer offer, Schema named) throws IOException {
        try {
            Grid grid = offer.source.read(named);
            Schema schema = TableNames.isVague(offer.title)
                            && hints.tableFor(offer.title).isEmpty()
                    ? TableNames.byColumns(grid, named, sources.keySet(), hints)
                    : named;
            if (schema == Schema.ENROLMENTS || schema == Schema.STUDENTS) {
                grid = Matrix.unfolded(grid, schema, this);
            }
            if (schema.listsTimes()) {
                times.computeIfAbsent(schema, key -> new ArrayList<>()).add(grid);
            } else if (schema == Schema.STUDENTS && !TableNames.saysWhatStudentsAttend(grid, hints)) {
                problems.note(offer.shown + ": ignored, as it gives no student's group or events");
            } else if (claim(schema, offer)) {
                grids.put(schema, grid);
            }
        } catch (InputException e) {
            if (TooLarge.caused(e)) {
                throw e;
            }
            problems.add(e);
            claim(named, offer);
        }
    }

    private boolean claim(Schema schema, Offer offer) {
        String earlier = sources.putIfAbsent(schema, offer.shown);
        if (earlier != null) {
            problems.add(
                    offer.shown,
                    0,
                    "",
                    "this and " + earlier + " could both be the table " + schema.title()
                            + "; remove or rename one, or pass over it with --ignore");
        }
        return earlier == null;
    }

    private String hintFor(Schema missing) {
        List<String> titles = offers.stream().map(Offer::title).toList();
        if (!titles.isEmpty()) {
            Optional<String> near = titles.stream()
                    .filter(title -> TableNames.loose(title).equals(Optional.of(missing)))
                    .findFirst()
                    .or(() -> Names.near(missing.title(), titles).stream().findFirst());
            return "; if it " + near.map(title -> "is " + Problems.quote(title)).orElse("has another name") + ", give "
                    + Hints.option("table", near.orElse("THEIRS") + "=" + missing.title());
        }
        return notTables.isEmpty()
                ? ""
                : "; only CSV tables are read together, so a file such as " + notTables.get(0) + " must be given alone";
    }
}
