package org.pbls.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.sheets.writing.Tables;

/** A folder of tables for a test, which starts as a small clean department. */
final class Folder {
    static final Map<String, String> CLEAN = Map.of(
            "rooms", "room,capacity,features,unavailable\nSalle É,30,\"lab, beamer\",Fri\n0001,2,,Mon 09:00-12:00\n",
            "enrolments", "student,event\n001,A\n001,B\n2,A\n",
            "events",
                    "event,title,teachers,features,meetings,unavailable,after,day,period,room\n"
                            + "A,Art,Zoë,Lab,2,,,,,\nB,Big data,Zoë; Y,,,Tue,A,Wed,10:00,0001\n",
            "teachers", "teacher,unavailable\nZoë,Thu 09:00\n",
            "week",
                    "day,start,end\n"
                            + Stream.of("Mon", "Tue", "Wed", "Thu", "Fri")
                                    .map(day -> day + ",09:00,10:00\n" + day + ",10:00,11:00\n"
                                            + (day.equals("Wed") ? "" : day + ",14:00,15:00\n"))
                                    .collect(Collectors.joining()));

    final Path path;
    final List<String> notes = new ArrayList<>();

    private final Map<String, List<String>> options = new HashMap<>();

    Folder(Path parent) throws IOException {
        path = Files.createTempDirectory(parent, "tables");
        for (Map.Entry<String, String> table : CLEAN.entrySet()) {
            with(table.getKey(), table.getValue());
        }
    }

    /** Starts with just some tables, as names and rows, between which is a tilde. */
    static Folder of(Path parent, String... tables) throws IOException {
        Folder folder = new Folder(parent);
        for (String table : CLEAN.keySet()) {
            folder.without(table);
        }
        for (int i = 0; i < tables.length; i += 2) {
            folder.with(tables[i], tables[i + 1].replace('~', '\n'));
        }
        return folder;
    }

    Folder option(String name, String... texts) {
        options.put(name, List.of(texts));
        return this;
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
        return new CsvInstances().reading(options).read(path, notes::add);
    }

    List<String> problems() throws IOException {
        try {
            read();
            return List.of();
        } catch (InputException e) {
            return e.getMessage().lines().toList();
        }
    }

    /** Returns a line for each meeting: its name, length and size, with its teachers, groups and students. */
    List<String> meetings() throws IOException {
        Instance instance = read();
        return IntStream.range(0, instance.events())
                .mapToObj(event -> String.join(
                                " | ",
                                instance.labels().event(event) + " " + instance.length(event) + "x"
                                        + instance.size(event),
                                names(
                                        instance,
                                        Labels.Kind.TEACHER,
                                        instance.teachers().of(event)),
                                names(
                                        instance,
                                        Labels.Kind.GROUP,
                                        instance.groups().of(event)),
                                names(instance, Labels.Kind.STUDENT, instance.studentsOf(event)))
                        .replaceAll("[ |]+$", "")
                        .replaceAll("\\|(  \\|)+", "| |"))
                .toList();
    }

    static String names(Instance instance, Labels.Kind kind, int[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> instance.labels().name(kind, number))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    /** Every fact of an instance, in a form that can be compared. */
    static Object factsOf(Instance instance) {
        return Tables.of(instance, note -> {});
    }
}
