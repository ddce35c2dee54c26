package org.pbls.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.model.Instance;
import org.pbls.sheets.Tables;

/** A folder of tables for a test, which starts as a small clean department. */
final class Folder {
    static final Map<String, String> CLEAN = Map.of(
            "rooms", "room,capacity,features,unavailable\nSalle É,30,\"lab, beamer\",Fri\n0001,2,,Mon 09:00-12:00\n",
            "enrolments", "student,event\n001,A\n001,B\n1,A\n",
            "events",
                    "event,title,teachers,features,meetings,unavailable,after,day,period,room\n"
                            + "A,Art,Zoë,Lab,2,,,,,\nB,Big data,Zoë|Y,,,Tue,A,Wed,10:00,0001\n",
            "teachers", "teacher,unavailable\nZoë,Thu 09:00\n",
            "week",
                    "day,start,end\n"
                            + Stream.of("Mon", "Tue", "Wed", "Thu", "Fri")
                                    .map(day -> day + ",09:00,10:00\n" + day + ",10:00,11:00\n"
                                            + (day.equals("Wed") ? "" : day + ",14:00,15:00\n"))
                                    .collect(Collectors.joining()));

    final Path path;
    final List<String> notes = new ArrayList<>();

    Folder(Path parent) throws IOException {
        path = Files.createTempDirectory(parent, "tables");
        for (Map.Entry<String, String> table : CLEAN.entrySet()) {
            with(table.getKey(), table.getValue());
        }
    }

    Folder with(String table, String text) throws IOException {
        Files.writeString(path.resolve(table + ".csv"), text);
        return this;
    }

    Folder without(String table) throws IOException {
        Files.delete(path.resolve(table + ".csv"));
        return this;
    }

    Instance read() throws IOException {
        return new CsvInstances().read(path, notes::add);
    }

    List<String> problems() throws IOException {
        try {
            read();
            return List.of();
        } catch (InputException e) {
            return e.getMessage().lines().toList();
        }
    }

    /** Every fact of an instance, in a form that can be compared. */
    static Object factsOf(Instance instance) {
        return Tables.of(instance, note -> {});
    }
}
