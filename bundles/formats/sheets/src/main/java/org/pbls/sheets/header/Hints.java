package org.pbls.sheets.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.text.Text;
import org.pbls.sheets.grid.Cells;

/** What the user has said about how to read their tables, and which of it has been of use. */
public final class Hints {
    public static final Hints NONE = new Hints(Map.of());

    /** One of the user's names, in one table or in any, and ours for it; or for what is to be ignored, an empty text. */
    private record Hint(String option, String typed, Optional<Schema> table, String theirs, String ours) {}

    private final Map<String, List<String>> options;
    private final List<Hint> hints = new ArrayList<>();
    private final Set<Hint> used = ConcurrentHashMap.newKeySet();

    /** Takes the texts of the options for reading, by their names. */
    public Hints(Map<String, List<String>> options) {
        this.options = options;
        texts("column").forEach(text -> hints.add(pair("column", text, headings())));
        texts("table").forEach(text -> hints.add(pair("table", text, tables())));
        for (String text : texts("ignore")) {
            Arrays.stream(text.split(",", -1))
                    .filter(name -> !name.isBlank())
                    .forEach(name -> hints.add(hint("ignore", name, name, "")));
        }
    }

    public Optional<Schema> tableFor(String title) {
        return matching("table", null, title).findFirst().map(this::use).flatMap(hint -> Schema.named(hint.ours));
    }

    /** Tells whether a column of a table is to be passed over; or with no table, a file or sheet. */
    public boolean ignores(@Nullable Schema table, String name) {
        return matching("ignore", table, name).findFirst().map(this::use).isPresent();
    }

    /** Returns the positions of the headings that the user has given to columns, in the order of the options. */
    Map<Integer, Column> columnsFor(Schema table, List<String> headings) {
        Map<Integer, Column> given = new LinkedHashMap<>();
        for (Hint hint : hints) {
            Optional<Column> column = hint.option.equals("column") ? columnOf(table, hint.ours) : Optional.empty();
            for (int i = 0; column.isPresent() && i < headings.size(); i++) {
                if (applies(hint, table, headings.get(i))) {
                    given.put(i, column.get());
                    use(hint);
                }
            }
        }
        return given;
    }

    /** Returns those that no table had a use for, as they were typed. */
    public List<String> unused() {
        return hints.stream()
                .filter(hint -> !used.contains(hint))
                .map(hint -> "--" + hint.option + " " + Text.asOneWord(hint.typed.strip()))
                .toList();
    }

    /** Returns an option as it must be typed in a shell. */
    public static String option(String name, String value) {
        String text = Cells.oneLine(value);
        return "--" + name + " " + (text.matches("[\\p{L}\\p{Nd}_=.:-]+") ? text : "'" + text.replace("'", "") + "'");
    }

    private Hint use(Hint hint) {
        used.add(hint);
        return hint;
    }

    private Stream<Hint> matching(String option, @Nullable Schema table, String name) {
        return hints.stream().filter(hint -> hint.option.equals(option) && applies(hint, table, name));
    }

    private static boolean applies(Hint hint, @Nullable Schema table, String name) {
        return hint.theirs.equals(keyOf(name)) && (hint.table.isEmpty() || hint.table.get() == table);
    }

    private List<String> texts(String option) {
        return options.getOrDefault(option, List.of());
    }

    private static Optional<Column> columnOf(Schema table, String ours) {
        return table.columnFor(Cells.key(ours));
    }

    private static Hint pair(String option, String text, List<String> valid) {
        int equals = text.lastIndexOf('=');
        String ours = text.substring(equals + 1).strip();
        boolean known = option.equals("table")
                ? Schema.named(ours).filter(table -> table != Schema.TIMETABLE).isPresent()
                : Arrays.stream(Schema.values())
                        .anyMatch(table -> columnOf(table, ours).isPresent());
        if (!known || equals < 0) {
            throw new InputException("in --" + option + " THEIRS=OURS, ours comes second: "
                    + Names.unknown(option, ours, valid).getMessage());
        }
        return hint(option, text, text.substring(0, equals), ours);
    }

    /** A name may have its table in front, as in {@code rooms:Name}; a file's may have its extension. */
    private static Hint hint(String option, String typed, String theirs, String ours) {
        int colon = theirs.indexOf(':');
        Optional<Schema> table = colon < 0 ? Optional.empty() : Schema.named(theirs.substring(0, colon));
        String name = theirs.substring(table.isPresent() ? colon + 1 : 0).replaceFirst("(?i)\\.(csv|tsv|txt)\\s*$", "");
        return new Hint(option, typed, table, keyOf(name), ours);
    }

    /** A heading such as # has no letters. */
    private static String keyOf(String name) {
        String key = Cells.key(name);
        return key.isEmpty() ? name.strip() : key;
    }

    private static List<String> headings() {
        return Arrays.stream(Column.values()).map(Column::heading).toList();
    }

    private static List<String> tables() {
        return Arrays.stream(Schema.values())
                .filter(table -> table != Schema.TIMETABLE)
                .map(Schema::title)
                .toList();
    }
}
