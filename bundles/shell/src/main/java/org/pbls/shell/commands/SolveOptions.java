package org.pbls.shell.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.Request;
import org.pbls.model.Instance;
import picocli.CommandLine.Option;

/** What to run and for how long: a mixin for every command that starts runs. Labels drive {@link Completion}. */
final class SolveOptions {
    @Option(names = "--preset", paramLabel = "PRESET", description = "The line-up: best (default) or paper.")
    @Nullable
    String preset;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Stop after this long, such as 30s or 5m. With no budget: 10s, or the paper's iterations"
                    + " under --preset paper.")
    @Nullable
    Duration time;

    @Option(names = "--moves", paramLabel = "N", description = "Stop after pricing N moves, such as 10M.")
    @Nullable
    Long moves;

    @Option(names = "--iterations", paramLabel = "N", description = "Stop after N iterations of the controller.")
    @Nullable
    Long iterations;

    @Option(names = "--endless", description = "Have no budget: go on until the target, Ctrl-C or cancel.")
    boolean endless;

    @Option(names = "--target", paramLabel = "PENALTY", description = "Stop at this penalty or below (default 0).")
    int target;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default 1).")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Search threads (default: the preset's).")
    @Nullable
    Integer threads;

    @Option(names = "--construction", paramLabel = "CONSTRUCTION", description = "What builds the first timetable.")
    @Nullable
    String construction;

    @Option(names = "--controller", paramLabel = "CONTROLLER", description = "What steers the local search.")
    @Nullable
    String controller;

    @Option(names = "--search", paramLabel = "SEARCH", description = "The local search.")
    @Nullable
    String search;

    @Option(
            names = "--neighbourhoods",
            paramLabel = "NEIGHBOURHOOD",
            split = ",",
            description = "What the local search draws moves from, or all.")
    @Nullable
    List<String> neighbourhoods;

    @Option(
            names = "--shakes",
            paramLabel = "SHAKE",
            split = ",",
            description = "What the controller shakes with, or all.")
    @Nullable
    List<String> shakes;

    @Option(
            names = "--set",
            paramLabel = Completion.SETTING,
            description = "Set a parameter; may be repeated. The components command lists them.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--from", paramLabel = "TIMETABLE", description = "Start from this timetable.")
    @Nullable
    Path from;

    Request request(Path file, Instance instance, Formats formats) {
        Request.Builder request = Request.builder()
                .label(String.valueOf(file.getFileName()))
                .construction(construction)
                .controller(controller)
                .search(search)
                .neighbourhoods(stripped(neighbourhoods))
                .shakes(stripped(shakes))
                .target(target)
                .seed(seed);
        if (preset != null) {
            request.preset(preset);
        }
        boolean limited = time != null || moves != null || iterations != null;
        if (limited && endless) {
            throw new InputException("--endless cannot go with --time, --moves or --iterations");
        }
        if (limited || endless) {
            request.budget(new Budget(time, moves, iterations));
        }
        if (threads != null) {
            request.threads(threads);
        }
        if (from != null) {
            request.from(formats.readTimetable(instance, from));
        }
        settings(settings).forEach(request::set);
        return request.build();
    }

    /** Splits the values of {@code --set}. */
    static Map<String, String> settings(List<String> typed) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String setting : typed) {
            int equals = setting.indexOf('=');
            if (equals < 0) {
                throw new InputException("--set takes " + Completion.SETTING + ", not \"" + setting + "\"");
            }
            values.put(
                    setting.substring(0, equals).strip(),
                    setting.substring(equals + 1).strip());
        }
        return values;
    }

    private static @Nullable List<String> stripped(@Nullable List<String> names) {
        return names == null
                ? null
                : names.stream()
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
    }
}
