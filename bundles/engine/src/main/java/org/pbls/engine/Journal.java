package org.pbls.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.RunEvent.Kind;
import org.pbls.model.Score;

/** A run's record of swaps, faults and waits. It keeps only text, never a component. Guarded by the run's lock. */
final class Journal {
    private static final int KEPT = 1_000;

    private final Meter meter;
    private final Incumbent incumbent;
    private final Deque<RunEvent> events = new ArrayDeque<>();
    private long count;

    Journal(Meter meter, Incumbent incumbent) {
        this.meter = meter;
        this.incumbent = incumbent;
    }

    void log(Kind kind, String text) {
        if (events.size() == KEPT) {
            events.removeFirst();
        }
        events.addLast(new RunEvent(
                ++count,
                kind,
                text,
                meter.seconds(),
                meter.moves(),
                incumbent.solution().score()));
    }

    void logChange(Cast old, Cast next) {
        List<Provider> before = old.searchers();
        List<Provider> after = next.searchers();
        before.stream().filter(p -> !after.contains(p)).forEach(p -> log(Kind.SWAP, describe(p) + " left"));
        after.stream().filter(p -> !before.contains(p)).forEach(p -> log(Kind.SWAP, describe(p) + " joined"));
        if (old.construction() != null && next.construction() != null) {
            Provider builder = next.construction().provider;
            if (!Objects.equals(builder, old.construction().provider)) {
                log(Kind.SWAP, describe(builder) + " joined");
            }
        }
        if (!old.missing().equals(next.missing())) {
            log(Kind.WAIT, next.complete() ? "going on" : waitingFor(next));
        }
    }

    void logChange(Problem old, Problem next, Score before) {
        old.rules().stream()
                .filter(rule -> !next.rules().contains(rule))
                .forEach(rule -> log(Kind.SWAP, describe(rule) + " left"));
        next.rules().stream()
                .filter(rule -> !old.rules().contains(rule))
                .forEach(rule -> log(Kind.SWAP, describe(rule) + " joined"));
        Score now = incumbent.solution().score();
        log(
                Kind.SWAP,
                "the rules changed, so the best was scored again: penalty " + before.penalty() + " became "
                        + now.penalty()
                        + (now.brokenRules() + before.brokenRules() == 0
                                ? ""
                                : ", and " + before.brokenRules() + " broken required rules " + now.brokenRules()));
    }

    static String waitingFor(Cast cast) {
        return "waiting for " + String.join(" and ", cast.missing());
    }

    static String describe(Provider provider) {
        return LineUps.noun(provider.role) + " " + provider;
    }

    List<RunEvent> events() {
        return List.copyOf(events);
    }
}
