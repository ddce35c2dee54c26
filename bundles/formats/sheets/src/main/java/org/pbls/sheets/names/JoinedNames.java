package org.pbls.sheets.names;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pbls.io.text.Items;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.grid.Words;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Concern;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.header.Schema;

/** Reads a list of teachers or groups, in which people also join names with a slash or an "and", or write that there is none. */
public final class JoinedNames {
    private static final Pattern JOINT = Pattern.compile("(?i) ?[/&+] ?| and | or ");
    private static final Pattern PLAIN_JOINT = Pattern.compile("(?i) [/&+] | and | or ");
    private static final Pattern CHOICE = Pattern.compile("(?i) or ");
    private static final Pattern SURE = Pattern.compile("[;|\\n]");
    private static final int MOST_NAMED = 12;
    private static final Set<String> NOBODY = Words.keys(
            "tba, tbd, tbc, na, none, nil, null, nan, staff, vacant, unassigned, unknown, notassigned, to be announced/assigned/confirmed/decided/determined");

    private JoinedNames() {}

    /** Takes the names that are known, and those that {@link #survey} has found alone. */
    public static List<String> split(
            Row row, Column column, String cell, Roster known, Set<String> alone, String kind) {
        if (known.find(Cells.oneLine(cell)).isPresent()) {
            return List.of(Cells.oneLine(cell));
        }
        List<String> names = new ArrayList<>();
        for (String item : Items.split(cell, known.names())) {
            if (known.find(item).isPresent()) {
                names.add(item);
            } else if (isNobody(item) && !item.isEmpty()) {
                row.noteOnce(
                        column,
                        "nobody",
                        Problems.quote(item) + " is taken for no " + kind
                                + ", so such classes may be at the same time");
            } else if (!item.isEmpty() && row.intact(column, item)) {
                names.addAll(
                        parts(row, column, item, name -> known.find(name).isPresent() || alone.contains(name), kind));
            }
        }
        return names;
    }

    /** Returns the unknown names that stand alone in some row. Notes those that only a comma makes, as it may be within a name, as in "Smith, John", or shorten one, as in "7A,B". */
    public static Set<String> survey(List<Row> rows, Column column, Roster known, String kind) {
        Set<String> alone = new HashSet<>();
        Map<String, Row> beside = new LinkedHashMap<>();
        for (Row row : rows) {
            row.cells(column).stream()
                    .flatMap(SURE::splitAsStream)
                    .filter(item -> known.find(item.strip()).isEmpty())
                    .map(item -> Items.split(item, known.names()))
                    .forEach(parts -> parts.stream()
                            .filter(part -> known.find(part).isEmpty() && !isNobody(part))
                            .forEach(parts.size() == 1 ? alone::add : part -> beside.putIfAbsent(part, row)));
        }
        beside.keySet().removeAll(alone);
        beside.values().stream()
                .findFirst()
                .ifPresent(row -> row.note(
                        column,
                        beside.keySet().stream()
                                        .limit(MOST_NAMED)
                                        .map(Problems::quote)
                                        .collect(Collectors.joining(", "))
                                + (beside.size() > MOST_NAMED ? " and " + (beside.size() - MOST_NAMED) + " more" : "")
                                + ": found only beside a comma, and taken for a " + kind
                                + " each. If a comma is part of a name, list that in "
                                + kind + "s; if not, semicolons say so"));
        return alone;
    }

    public static boolean isNobody(String name) {
        return name.matches("[-–—?.]*") || NOBODY.contains(Cells.key(name));
    }

    /** A bare slash or plus is also found within names, as in "CS/2", so it parts only teachers, and names that are known. */
    private static List<String> parts(Row row, Column column, String item, Predicate<String> known, String kind) {
        List<String> parts =
                JOINT.splitAsStream(item).filter(part -> !part.isEmpty()).toList();
        if (parts.size() < 2) {
            return List.of(item);
        }
        boolean teachers = column == Column.TEACHERS;
        if (teachers && CHOICE.matcher(item).find()) {
            row.problem(column, Problems.quote(item) + ": " + Concern.CHOICE.advice(Schema.EVENTS, ""));
        } else if (parts.stream().allMatch(known)
                || (teachers
                        && (PLAIN_JOINT.matcher(item).find() || parts.stream().allMatch(part -> part.length() > 1)))) {
            row.noteOnce(
                    column,
                    "joined",
                    Problems.quote(item) + " is not in " + kind + "s, and is taken for " + parts.size()
                            + " who are all in the class"
                            + (teachers ? "; a choice among teachers is not supported" : ""));
            return parts.stream().filter(part -> !isNobody(part)).toList();
        } else {
            row.noteOnce(
                    column,
                    "not joined",
                    Problems.quote(item) + " is taken for one " + kind + "; put semicolons between several");
        }
        return List.of(item);
    }
}
