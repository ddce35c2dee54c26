package org.pbls.server.jobs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.api.solver.NeighbourhoodStats;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Status;
import org.pbls.api.solver.TracePoint;
import org.pbls.io.json.Figures;
import org.pbls.io.json.RunFigures;

/**
 * What a job has done, over all its starts. Its lists are bounded. Immutable.
 *
 * @param statistics a row for each neighbourhood
 * @param events the latest swaps, faults, waits and restarts
 * @param trace the convergence curve, thinned out
 */
record History(List<NeighbourhoodStats> statistics, List<RunEvent> events, List<TracePoint> trace) {
    static final History EMPTY = new History(List.of(), List.of(), List.of());

    private static final int MOST_EVENTS = 200;
    private static final int MOST_POINTS = 500;

    /** Adds what a run has done since it started from this history, when the job had spent so much. */
    History after(Run run, Status before) {
        long lastNumber = lastNumber();
        Stream<RunEvent> laterEvents = run.events().stream()
                .map(event -> new RunEvent(
                        lastNumber + event.number(),
                        event.kind(),
                        event.text(),
                        before.seconds() + event.seconds(),
                        before.moves() + event.moves(),
                        event.best()));
        Stream<TracePoint> laterPoints = run.trace().stream()
                .map(point -> new TracePoint(
                        before.seconds() + point.seconds(),
                        before.moves() + point.moves(),
                        point.unplaced(),
                        point.penalty()));
        return new History(
                sum(run.neighbourhoodStats()),
                latest(laterEvents),
                thinned(Stream.concat(trace.stream(), laterPoints).toList()));
    }

    History restartedAt(Status status) {
        return noting(RunEvent.Kind.WAIT, "went on from its saved timetable", status);
    }

    /** Adds what happened to the job while it had no run. */
    History noting(RunEvent.Kind kind, String text, Status status) {
        RunEvent event = new RunEvent(lastNumber() + 1, kind, text, status.seconds(), status.moves(), status.best());
        return new History(statistics, latest(Stream.of(event)), trace);
    }

    Figures figures() {
        return new Figures()
                .put("statistics", statistics.stream().map(RunFigures::of).toList())
                .put(
                        "events",
                        events.stream()
                                .map(event -> RunFigures.of(event).put("best", Standing.figuresOf(event.best())))
                                .toList())
                .put("trace", trace.stream().map(RunFigures::of).toList());
    }

    static History read(Figures figures) {
        return new History(
                figures.objects("statistics").stream()
                        .map(History::statisticsOf)
                        .toList(),
                figures.objects("events").stream().map(History::eventOf).toList(),
                figures.objects("trace").stream().map(RunFigures::pointOf).toList());
    }

    private long lastNumber() {
        return events.isEmpty() ? 0 : events.get(events.size() - 1).number();
    }

    private List<RunEvent> latest(Stream<RunEvent> later) {
        List<RunEvent> all = Stream.concat(events.stream(), later).toList();
        return List.copyOf(all.subList(Math.max(0, all.size() - MOST_EVENTS), all.size()));
    }

    /** Keeps the first and the last. */
    private static List<TracePoint> thinned(List<TracePoint> points) {
        return points.size() <= MOST_POINTS
                ? points
                : IntStream.range(0, MOST_POINTS)
                        .mapToObj(i -> points.get(i * (points.size() - 1) / (MOST_POINTS - 1)))
                        .toList();
    }

    private List<NeighbourhoodStats> sum(List<NeighbourhoodStats> later) {
        Map<String, NeighbourhoodStats> rows = new LinkedHashMap<>();
        statistics.forEach(row -> rows.put(row.name() + " " + row.shake(), add(row, row, 0, false)));
        later.forEach(row ->
                rows.merge(row.name() + " " + row.shake(), row, (old, fresh) -> add(old, fresh, 1, fresh.active())));
        return List.copyOf(rows.values());
    }

    private static NeighbourhoodStats add(NeighbourhoodStats row, NeighbourhoodStats more, int times, boolean active) {
        return new NeighbourhoodStats(
                row.name(),
                row.shake(),
                active,
                row.draws() + times * more.draws(),
                row.empty() + times * more.empty(),
                row.infeasible() + times * more.infeasible(),
                row.accepted() + times * more.accepted(),
                row.improving() + times * more.improving(),
                row.gained() + times * more.gained(),
                row.seconds() + times * more.seconds());
    }

    private static NeighbourhoodStats statisticsOf(Figures row) {
        return new NeighbourhoodStats(
                row.text("name"),
                row.flag("shake"),
                row.flag("active"),
                row.number("draws").longValue(),
                row.number("empty").longValue(),
                row.number("infeasible").longValue(),
                row.number("accepted").longValue(),
                row.number("improving").longValue(),
                row.number("gained").longValue(),
                row.number("seconds").doubleValue());
    }

    private static RunEvent eventOf(Figures event) {
        return new RunEvent(
                event.number("number").longValue(),
                RunEvent.Kind.valueOf(event.text("kind").toUpperCase(Locale.ROOT)),
                event.text("text"),
                event.number("seconds").doubleValue(),
                event.number("moves").longValue(),
                event.object("best").score());
    }
}
