package org.pbls.shell.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.Request;
import org.pbls.io.options.Quantities;
import picocli.CommandLine.Option;

/** What to run and for how long: a mixin for every command that starts runs. Labels drive {@link Completion}. */
public final class SolveOptions {
    @Option(names = "--preset", paramLabel = "PRESET", description = "The line-up: best (default) or paper.")
    @Nullable
    public String preset;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            description = "Stop after this long, such as 30s or 5m. With no budget: 10s, or the paper's iterations"
                    + " under --preset paper.")
    @Nullable
    public Duration time;

    @Option(names = "--moves", paramLabel = "N", description = "Stop after pricing N moves, such as 10M.")
    @Nullable
    public Long moves;

    @Option(names = "--iterations", paramLabel = "N", description = "Stop after N iterations of the controller.")
    @Nullable
    public Long iterations;

    @Option(names = "--endless", description = "Have no budget: go on until the target, Ctrl-C or cancel.")
    public boolean endless;

    @Option(names = "--target", paramLabel = "PENALTY", description = "Stop at this penalty or below (default 0).")
    @Nullable
    Integer target;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default 1).")
    @Nullable
    public Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Search threads (default: the preset's).")
    @Nullable
    public Integer threads;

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
    public List<String> neighbourhoods;

    @Option(
            names = "--shakes",
            paramLabel = "SHAKE",
            split = ",",
            description = "What the controller shakes with, or all.")
    @Nullable
    public List<String> shakes;

    @Option(
            names = "--set",
            paramLabel = Completion.SETTING,
            description = "Set a parameter; may be repeated. The components command lists them.")
    public List<String> settings = new ArrayList<>();

    /** Reads options that were not typed on the command line itself. */
    public static SolveOptions parse(List<String> words) {
        SolveOptions options = new SolveOptions();
        Syntax syntax = new Syntax("solve", options);
        syntax.parse(words, Path::of);
        if (syntax.wantsHelp() || syntax.wantsJson()) {
            throw new InputException("--help and --json are not options of a line-up");
        }
        return options;
    }

    /** Takes over whatever other options give. Their budget replaces this one whole. */
    public void add(SolveOptions other) {
        if (other.limited() || other.endless) {
            time = other.time;
            moves = other.moves;
            iterations = other.iterations;
            endless = other.endless;
        }
        preset = other.preset == null ? preset : other.preset;
        target = other.target == null ? target : other.target;
        seed = other.seed == null ? seed : other.seed;
        threads = other.threads == null ? threads : other.threads;
        construction = other.construction == null ? construction : other.construction;
        controller = other.controller == null ? controller : other.controller;
        search = other.search == null ? search : other.search;
        neighbourhoods = other.neighbourhoods == null ? neighbourhoods : other.neighbourhoods;
        shakes = other.shakes == null ? shakes : other.shakes;
        settings.addAll(other.settings);
    }

    public boolean anyGiven() {
        return limited()
                || endless
                || !settings.isEmpty()
                || Stream.of(preset, target, seed, threads, construction, controller, search, neighbourhoods, shakes)
                        .anyMatch(Objects::nonNull);
    }

    public Request.Builder request() {
        Request.Builder request = Request.builder()
                .construction(construction)
                .controller(controller)
                .search(search)
                .neighbourhoods(stripped(neighbourhoods))
                .shakes(stripped(shakes))
                .target(Objects.requireNonNullElse(target, 0))
                .seed(Objects.requireNonNullElse(seed, 1L));
        if (preset != null) {
            request.preset(preset);
        }
        if (limited() && endless) {
            throw new InputException("--endless cannot go with --time, --moves or --iterations");
        }
        if (limited() || endless) {
            request.budget(new Budget(time, moves, iterations));
        }
        if (threads != null) {
            request.threads(threads);
        }
        Quantities.settings(settings).forEach(request::set);
        return request;
    }

    private boolean limited() {
        return time != null || moves != null || iterations != null;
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
