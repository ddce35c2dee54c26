package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pbls.model.Instance;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.names.OpenLists;
import org.pbls.sheets.week.Unavailability;

/** Reads the table {@code groups}, in which a group may have several rows. */
final class GroupTable {
    private final Department department;
    private final GroupList groups;
    private final Map<Integer, List<Row>> byGroup = new LinkedHashMap<>();

    GroupTable(Department department) {
        this.department = department;
        groups = department.groups;
    }

    void read(List<Row> rows, GroupCells cells, Unavailability times) {
        for (Row row : rows) {
            cells.declare(row).ifPresent(group -> {
                groups.names.addAliases(row, group);
                byGroup.computeIfAbsent(group, key -> new ArrayList<>()).add(row);
            });
        }
        Optional<OpenLists> members =
                rows.stream().findFirst().map(row -> new OpenLists(row.header(), Column.STUDENT, department.students));
        byGroup.forEach((group, own) -> {
            groups.get(group).away.or(times.read(own));
            for (Row row : own) {
                readSize(row, group, own.get(0));
                readWholes(row, group);
                members.orElseThrow().read(row).forEach(name -> groups.join(department.students.obtain(name), group));
                if (!row.aliases().equals(own.get(0).aliases()) && !row.header().has(Column.EVENT)) {
                    row.problem(
                            Column.GROUP,
                            Problems.quote(groups.get(group).name) + " is in row "
                                    + own.get(0).number() + " already");
                }
            }
        });
        cells.closeList();
    }

    /** Enrols each group in the events that it lists. */
    void enrol(Enrolling enrolling) {
        byGroup.forEach((group, own) ->
                own.forEach(row -> enrolling.eventsIn(row).forEach(name -> enrolling.group(row, group, name))));
    }

    private void readSize(Row row, int group, Row first) {
        row.whole(Column.SIZE, 0, Instance.MAX_STUDENTS).ifPresent(size -> {
            if (groups.get(group).size != 0 && groups.get(group).size != size) {
                row.problem(
                        Column.SIZE,
                        Problems.quote(groups.get(group).name) + " is in row " + first.number() + " with another size;"
                                + " if a further column tells the two apart, give --column THEIRS=group for both columns");
            }
            groups.get(group).size = size;
        });
    }

    private void readWholes(Row row, int group) {
        for (String name : row.list(Column.WITHIN, groups.names.names())) {
            if (groups.names.find(name).isEmpty()) {
                row.note(
                        Column.WITHIN,
                        "it has no row of its own, and is taken for a further group: "
                                + row.unknown("group", name, groups.names.names()));
            }
            if (!groups.nest(group, groups.obtain(name))) {
                row.problem(Column.WITHIN, Problems.quote(groups.get(group).name) + " would be part of itself");
            }
        }
    }
}
