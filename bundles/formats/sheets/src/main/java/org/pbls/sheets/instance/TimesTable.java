package org.pbls.sheets.instance;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Header;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.names.Roster;
import org.pbls.sheets.week.Unavailability;

/** Reads a table {@code availability} or {@code unavailability}, once all teachers, rooms and groups are known. */
final class TimesTable {
    private record Owner(Column kind, int number) {}

    private static final List<Column> OWNERS = List.of(Column.TEACHER, Column.ROOM, Column.GROUP);

    private final Department department;
    private final GroupCells groups;

    TimesTable(Department department, GroupCells groups) {
        this.department = department;
        this.groups = groups;
    }

    void read(Header header, Unavailability times) {
        boolean byDay = header.has(Column.DAY);
        boolean lists = (header.has(Column.AVAILABLE) || header.has(Column.UNAVAILABLE))
                && Stream.of(Column.START, Column.PERIOD, Column.END).noneMatch(header::has);
        if (OWNERS.stream().noneMatch(header::has)) {
            header.problem(
                    "",
                    "it needs a column teacher, room or group; if one has another name, give --column THEIRS=teacher or the like");
            return;
        }
        if (!byDay && !lists) {
            header.lacks(Column.DAY);
            return;
        }
        Map<Owner, List<Row>> byOwner = new LinkedHashMap<>();
        for (Row row : header.rows()) {
            List<Owner> owners = ownersOf(row);
            department.memory.take(InstanceReader.RECORD_BYTES + Department.ITEM_BYTES * owners.size());
            owners.forEach(owner ->
                    byOwner.computeIfAbsent(owner, key -> new ArrayList<>()).add(row));
        }
        byOwner.forEach((owner, rows) -> closedOf(owner)
                .or(byDay ? times.readDays(rows, header.schema == Schema.AVAILABILITY) : times.read(rows)));
    }

    private List<Owner> ownersOf(Row row) {
        List<Column> filled =
                OWNERS.stream().filter(column -> !row.text(column).isEmpty()).toList();
        if (filled.size() != 1) {
            row.problem(
                    OWNERS.stream().filter(row.header()::has).findFirst().orElseThrow(),
                    "a row is about either a teacher, a room or a group, but this has "
                            + (filled.isEmpty() ? "none" : "several"));
            return List.of();
        }
        Column kind = filled.get(0);
        List<Integer> numbers = kind == Column.GROUP
                ? groups.readKnown(row, kind)
                : find(row, kind, kind == Column.ROOM ? department.roomNames : department.teachers);
        return numbers.stream().map(number -> new Owner(kind, number)).toList();
    }

    /** A teacher may well teach nothing this term, and be in no other table. */
    private static List<Integer> find(Row row, Column kind, Roster known) {
        List<Integer> numbers = new ArrayList<>();
        for (String name :
                known.find(row.text(kind)).isPresent() ? List.of(row.text(kind)) : row.list(kind, known.names())) {
            OptionalInt number = known.find(name);
            if (number.isPresent()) {
                numbers.add(number.getAsInt());
            } else if (kind == Column.ROOM) {
                row.problem(kind, row.unknown("room", name, known.names()));
            } else {
                row.note(kind, "no event has this teacher: " + row.unknown("teacher", name, known.names()));
            }
        }
        return numbers;
    }

    private BitSet closedOf(Owner owner) {
        return switch (owner.kind) {
            case ROOM -> department.rooms.get(owner.number).closed();
            case GROUP -> department.groups.get(owner.number).away;
            default -> department.away.computeIfAbsent(owner.number, key -> new BitSet(0));
        };
    }
}
