package org.pbls.experiments;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.Request;
import org.pbls.io.json.Figures;
import org.pbls.io.json.RequestFigures;

/**
 * A named line-up in an experiment.
 *
 * @param name what tables call it
 * @param request what to run, resolved; for an outside program, only its time and threads count
 * @param bundles for each of its components, the bundle's name, its version and a hash of its code
 * @param program the outside program that it stands for, if any
 */
public record Contender(
        String name,
        Request request,
        Map<String, String> bundles,
        @Nullable Program program) {
    private static final List<String> CORE = List.of("org.pbls.engine", "org.pbls.model");

    public int threads() {
        return request.threads().orElse(1);
    }

    /** Returns the limit on a run's time, if there is one. */
    public Optional<Double> seconds() {
        return request.budget().map(Budget::time).map(time -> (double) time.toNanos() / 1e9);
    }

    /** Returns the components that a resolved request names. */
    public static List<String> componentsOf(Request request) {
        return Stream.of(
                        request.construction().stream(),
                        request.controller().stream(),
                        request.search().stream(),
                        request.neighbourhoods().orElseThrow().stream(),
                        request.shakes().orElseThrow().stream())
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** Tells whether a name among the {@link #bundles} is that of the engine or the model, which all line-ups share. */
    public static boolean isCore(String name) {
        return CORE.contains(name);
    }

    /** Completes stored builds: release 1 recorded no engine or model. An outside program has none at all. */
    public static Map<String, String> withCore(Map<String, String> bundles) {
        Map<String, String> all = new TreeMap<>(bundles);
        if (!bundles.isEmpty()) {
            CORE.forEach(name -> all.putIfAbsent(name, "that of release 1"));
        }
        return all;
    }

    Contender withBundles(Map<String, String> others) {
        return new Contender(name, request, others, program);
    }

    Figures figures() {
        Figures figures = program == null
                ? RequestFigures.of(request).put("bundles", bundles)
                : new Figures()
                        .put("program", program.figures())
                        .put("time", seconds().orElseThrow())
                        .put("threads", threads());
        return figures.put("name", name);
    }

    static Contender read(Figures figures) {
        String name = figures.text("name");
        if (!figures.has("program")) {
            return new Contender(name, RequestFigures.read(figures).build(), figures.textsByKey("bundles"), null);
        }
        Request limits = Request.builder()
                .budget(Budget.ofTime(
                        Duration.ofNanos(Math.round(figures.number("time").doubleValue() * 1e9))))
                .threads(figures.number("threads").intValue())
                .build();
        return new Contender(name, limits, Map.of(), Program.read(figures.object("program")));
    }
}
