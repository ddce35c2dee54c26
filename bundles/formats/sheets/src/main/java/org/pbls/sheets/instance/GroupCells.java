package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.sheets.grid.Cells;
import org.pbls.sheets.grid.Limits;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Header;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.names.JoinedNames;

/**
 * Reads the groups that rows name. Under headings that differ, such as year and section, the cells are the parts of one name,
 * and a name that leaves a part out is the whole of those that have it.
 */
final class GroupCells {
    private static final Set<String> EVERYONE = Set.of("all", "allgroups", "everyone", "allsections", "allstudents");

    /** A name is put together from no more columns. */
    private static final int MOST_PARTS = 5;

    private final GroupList groups;
    private final Map<List<String>, Integer> composed = new LinkedHashMap<>();
    private final Set<Integer> everyone = new LinkedHashSet<>();

    /** The names that stand alone in any row, even one that is yet to be read. */
    private final Set<String> named = new HashSet<>();

    /** Whether a table has listed them all, so that any other name is a slip. */
    private boolean listed;

    GroupCells(GroupList groups) {
        this.groups = groups;
    }

    void closeList() {
        listed = groups.count() > 0;
    }

    boolean listed() {
        return listed;
    }

    /** Returns the groups in a column that holds lists. */
    List<Integer> read(Row row, Column column) {
        return read(row, column, cell -> JoinedNames.split(row, column, cell, groups.names, named, "group"));
    }

    /** Call it before the rows are read. With a list of all groups there is no doubt. */
    void survey(List<Row> rows, Column column) {
        if (!listed) {
            named.addAll(JoinedNames.survey(rows, column, groups.names, "group"));
        }
    }

    /** Like {@link #read}, but a name that no table has had so far is a slip. */
    List<Integer> readKnown(Row row, Column column) {
        boolean before = listed;
        listed = true;
        List<Integer> known = read(row, column);
        listed = before;
        return known;
    }

    /** Returns the group that a row is about. */
    Optional<Integer> declare(Row row) {
        return row.name(Column.GROUP)
                .flatMap(name -> read(row, Column.GROUP, cell -> List.of(Cells.oneLine(cell))).stream()
                        .findFirst());
    }

    /** Nests what the names so far imply. */
    void nestImplied() {
        composed.forEach((parts, group) -> {
            for (int kept = 1; kept < 1 << parts.size(); kept++) {
                int mask = kept;
                Integer whole = composed.get(IntStream.range(0, parts.size())
                        .mapToObj(i -> (mask >> i & 1) == 0 ? "" : parts.get(i))
                        .toList());
                if (whole != null && !whole.equals(group)) {
                    groups.nest(group, whole);
                }
            }
        });
        everyone.forEach(whole -> IntStream.range(0, groups.count())
                .filter(group -> groups.get(group).wholes.isEmpty())
                .forEach(group -> groups.nest(group, whole)));
    }

    /** Notes the groups that by their names alone would be parts of others. */
    void noteSeemingParts(String source, Problems problems) {
        IntStream.range(0, groups.count()).forEach(group -> noteIfSeemingPart(group, source, problems));
    }

    private List<Integer> read(Row row, Column column, Function<String, List<String>> split) {
        Header header = row.holderOf(List.of(column)).header();
        Map<String, List<String>> byHeading = new LinkedHashMap<>();
        for (int position : header.positionsOf(column)) {
            byHeading
                    .computeIfAbsent(header.headings.stemOf(position), stem -> new ArrayList<>())
                    .addAll(split.apply(row.holderOf(List.of(column)).line().cell(position)));
        }
        if (byHeading.size() > MOST_PARTS) {
            header.problem(header.nameOf(column), "a group's name can have at most " + MOST_PARTS + " parts");
            return List.of();
        }
        List<List<String>> names = List.of(List.of());
        for (List<String> options : byHeading.values()) {
            List<String> parts =
                    options.isEmpty() || (byHeading.size() > 1 && isEveryone(options.get(0))) ? List.of("") : options;
            names = names.stream()
                    .flatMap(start -> parts.stream()
                            .map(part -> Stream.concat(start.stream(), Stream.of(part))
                                    .toList()))
                    .limit(Limits.CELL_LENGTH)
                    .toList();
        }
        return names.stream()
                .flatMap(parts -> obtain(row, column, parts).stream())
                .distinct()
                .toList();
    }

    private Optional<Integer> obtain(Row row, Column column, List<String> parts) {
        String name = parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
        if (name.isEmpty()) {
            return Optional.empty();
        }
        boolean known = groups.names.find(name).isPresent();
        if (!known && isEveryone(name) && row.header().schema != Schema.GROUPS) {
            row.note(column, Problems.quote(name) + " is taken for all groups together");
            everyone.add(groups.obtain(name));
        } else if (!known
                && listed
                && (!parts.contains("") || !row.header().headings.separate.isEmpty())) {
            row.problem(column, row.unknown("group", name, groups.names.names()));
            return Optional.empty();
        }
        int group = groups.obtain(name);
        if (parts.size() > 1) {
            composed.put(parts, group);
        }
        return Optional.of(group);
    }

    private static boolean isEveryone(String name) {
        return EVERYONE.contains(Cells.key(name));
    }

    /** As "7A-1" or "7A1" beside "7A", but not "G10" beside "G1". */
    private void noteIfSeemingPart(int group, String source, Problems problems) {
        String name = groups.get(group).name;
        for (int end = 1;
                end < Math.min(name.length(), 80) && groups.get(group).wholes.isEmpty();
                end++) {
            char last = name.charAt(end - 1);
            char next = name.charAt(end);
            boolean boundary = Character.isLetterOrDigit(last)
                    && (!Character.isLetterOrDigit(next) || Character.isDigit(last) != Character.isDigit(next));
            if (boundary && groups.names.names().contains(name.substring(0, end))) {
                problems.noteOnce(
                        "seeming part",
                        source + ": " + Problems.quote(name) + " is not taken for a part of "
                                + Problems.quote(name.substring(0, end))
                                + ", so their classes may overlap; if it is one, say so in the column within of the table groups");
                return;
            }
        }
    }
}
