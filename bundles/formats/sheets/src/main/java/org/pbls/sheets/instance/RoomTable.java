package org.pbls.sheets.instance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pbls.model.Assignment;
import org.pbls.sheets.grid.Problems;
import org.pbls.sheets.header.Column;
import org.pbls.sheets.header.Conventions;
import org.pbls.sheets.header.Row;
import org.pbls.sheets.week.Unavailability;

/** Reads the table {@code rooms}. */
final class RoomTable {
    private RoomTable() {}

    static void read(List<Row> rows, Department department, Unavailability times) {
        Map<String, Integer> seen = new HashMap<>();
        for (Row row : rows) {
            if (row.header().has(Column.CAPACITY) && row.text(Column.CAPACITY).isEmpty()) {
                row.noteOnce(Column.CAPACITY, "capacity", "it is empty, so the room holds any class");
            }
            String building = row.text(Column.BUILDING);
            Department.Room room = new Department.Room(
                    row.text(Column.CAPACITY).equalsIgnoreCase(Conventions.ANY_CAPACITY)
                            ? Conventions.ANY_SIZE
                            : row.whole(Column.CAPACITY, 0, Integer.MAX_VALUE).orElse(Conventions.ANY_SIZE),
                    department.featuresIn(row),
                    RoomTypes.in(row),
                    building.isEmpty()
                            ? Assignment.UNPLACED
                            : department.buildings.obtain(department.spellingOf(building)),
                    times.read(row));
            row.name(Column.ROOM).ifPresent(name -> {
                Integer earlier = seen.putIfAbsent(name, row.number());
                if (earlier == null) {
                    department.roomNames.addAliases(row, department.roomNames.add(name));
                    department.rooms.add(room);
                } else {
                    row.problem(Column.ROOM, Problems.quote(name) + " is in row " + earlier + " already");
                }
            });
        }
    }
}
