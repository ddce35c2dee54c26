package org.pbls.processtests;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Looks into an experiment's folder. */
final class Experiments {
    private Experiments() {}

    /** Returns the timetables of the runs that have finished, by path. */
    static Map<String, String> timetables(Path folder) {
        Map<String, String> timetables = new TreeMap<>();
        collect(folder.resolve("runs").toFile(), "", timetables);
        return timetables;
    }

    /** Not Files.walk, which fails when a temporary file goes. */
    private static void collect(File folder, String path, Map<String, String> timetables) {
        for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
            collect(file, path + "/" + file.getName(), timetables);
            if (file.getName().endsWith(".json")) {
                try {
                    timetables.put(
                            path + "/" + file.getName(),
                            Files.readString(Path.of(file.getPath().replaceFirst("json$", "sln"))));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }
}
