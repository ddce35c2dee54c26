package org.pbls.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.pbls.api.Names;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;

/** A named line-up, with the budget and the threads that it runs with unless told otherwise. */
record Preset(String name, LineUp lineUp, Budget budget, boolean allCores) {
    private static final LineUp PAPER = new LineUp(
            "three-phase",
            "pbls",
            "mpca-arda",
            List.of("ns1", "ns2", "ns3", "ns4", "ns5"),
            List.of("ns6", "ns7", "ns8"),
            Map.of());

    /** See docs/best.md. The shakes serve only a controller that asks for them. */
    private static final LineUp BEST = new LineUp(
            "greedy-tabu",
            "single",
            "annealing",
            List.of("ejection", "guided", "kempe", "ns2", "rooms", "blocks", "repair"),
            PAPER.shakes(),
            Map.of());

    static final List<Preset> ALL = List.of(
            new Preset("best", BEST, Budget.ofTime(Duration.ofSeconds(10)), true),
            new Preset("paper", PAPER, Budget.ofIterations(500_000), false));

    static List<String> names() {
        return ALL.stream().map(Preset::name).toList();
    }

    static Preset named(String name) {
        return ALL.stream()
                .filter(preset -> preset.name.equals(name))
                .findFirst()
                .orElseThrow(() -> Names.unknown("preset", name, names()));
    }

    /** Fills in the budget and the threads that a request leaves open. */
    Request complete(Request request) {
        int cores = Math.min(Runtime.getRuntime().availableProcessors(), Request.MAX_THREADS);
        return request.toBuilder()
                .budget(request.budget().orElse(budget))
                .threads(request.threads().orElse(allCores ? cores : 1))
                .build();
    }
}
