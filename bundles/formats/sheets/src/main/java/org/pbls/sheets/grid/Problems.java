package org.pbls.sheets.grid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.pbls.api.InputException;
import org.pbls.api.InputException.Problem;
import org.pbls.api.Names;

/** Gathers all that is wrong with some tables, so that it can be mended in one go. */
public final class Problems {
    private record Repeated(String first, int count) {}

    private static final int MOST = 500;
    private static final int FEW = 7;
    private static final int LONGEST_QUOTE = 80;

    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Set<String> kindsSeen = new HashSet<>();
    private final Map<String, Repeated> repeated = new LinkedHashMap<>();
    private final Consumer<String> notes;
    private int noteCount;
    private int further;

    public Problems(Consumer<String> notes) {
        this.notes = notes;
    }

    /** A row of 0 or an empty column stands for the whole table or row. */
    public void add(String table, int row, String column, String why) {
        if (problems.size() < MOST) {
            problems.add(new Problem(table, row, column, why));
        } else {
            further++;
        }
    }

    /** Adds the problem that a reader has refused a whole table for. */
    public void add(InputException refusal) {
        if (refusal.problems().isEmpty()) {
            add("", 0, "", String.valueOf(refusal.getMessage()));
        }
        problems.addAll(refusal.problems());
    }

    /** Tells the user something that does not stop the tables from being read. */
    public void note(String text) {
        if (++noteCount <= MOST + 1) {
            notes.accept(noteCount <= MOST ? text : "further notes are left out");
        }
    }

    /** Holds a note back until {@link #raise}, and only counts any later ones of its kind. */
    public void noteOnce(String kind, String text) {
        repeated.merge(kind, new Repeated(text, 1), (old, next) -> new Repeated(old.first, old.count + 1));
    }

    /** Tells whether something of a kind is met for the first time. */
    public boolean isFirst(String kind) {
        return kindsSeen.add(kind);
    }

    public boolean any() {
        return !problems.isEmpty();
    }

    /** Throws, if there are problems, with them in the order of their rows. */
    public void raise() {
        repeated.values()
                .forEach(each ->
                        note(each.first + (each.count == 1 ? "" : " (and " + (each.count - 1) + " more like it)")));
        repeated.clear();
        if (any()) {
            List<String> tables =
                    problems.stream().map(Problem::table).distinct().toList();
            List<Problem> all = new ArrayList<>(problems);
            all.sort(Comparator.<Problem>comparingInt(problem -> tables.indexOf(problem.table()))
                    .thenComparingInt(Problem::row));
            if (further > 0) {
                all.add(new Problem("", 0, "", "and " + further + " more problems"));
            }
            throw new InputException(all);
        }
    }

    /** Returns the words for an unknown name, with a known one that is near, or else all if they are few. */
    public String unknown(String kind, String name, Collection<String> known) {
        // Finding the nearest is slow, and is not worth it for a message that will be left out.
        boolean worthIt =
                problems.size() < MOST && noteCount < MOST && name.length() <= LONGEST_QUOTE && !known.isEmpty();
        List<String> near = worthIt ? Names.near(name, known) : List.of();
        String few = worthIt && known.size() <= FEW
                ? "; there are " + known.stream().map(Problems::quote).collect(Collectors.joining(", "))
                : "";
        return "unknown " + kind + " " + quote(name)
                + (near.isEmpty() ? few : "; did you mean " + quote(near.get(0)) + "?");
    }

    public static String quote(String text) {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }
}
