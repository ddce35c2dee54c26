package org.pbls.shell.command;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pbls.io.json.Figures;
import picocli.CommandLine.Option;

/** What an .ics file needs: a mixin for every command that writes a timetable. */
public final class CalendarOptions {
    @Option(names = "--student", paramLabel = "NAME", description = "For .ics: the calendar of this student.")
    @Nullable
    String student;

    @Option(names = "--teacher", paramLabel = "NAME", description = "For .ics: the calendar of this teacher.")
    @Nullable
    String teacher;

    @Option(names = "--room", paramLabel = "NAME", description = "For .ics: the calendar of this room.")
    @Nullable
    String room;

    @Option(
            names = "--term",
            paramLabel = "FIRST..LAST",
            description = "For .ics: the dates, as in 2027-01-11..2027-04-30.")
    @Nullable
    String term;

    @Option(names = "--zone", paramLabel = "ZONE", description = "For .ics: the time zone, as in Europe/London.")
    @Nullable
    String zone;

    @Option(
            names = "--skip",
            paramLabel = "DATES",
            description = "For .ics: dates and ranges with no classes, between commas.")
    @Nullable
    String skip;

    public Map<String, String> asMap() {
        return new Figures()
                        .put("student", student)
                        .put("teacher", teacher)
                        .put("room", room)
                        .put("term", term)
                        .put("zone", zone)
                        .put("skip", skip)
                        .asMap()
                        .entrySet()
                        .stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().toString()));
    }
}
