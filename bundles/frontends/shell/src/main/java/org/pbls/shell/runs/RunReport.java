package org.pbls.shell.runs;

import java.util.ArrayList;
import java.util.List;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.NeighbourhoodStats;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Status;
import org.pbls.io.json.Figures;
import org.pbls.io.json.RunFigures;
import org.pbls.io.text.Table;
import org.pbls.io.text.Text;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Report;

/** How a run stands, for people and for programs. */
final class RunReport {
    private RunReport() {}

    /** One line, and the figures of {@link #figuresOf}. */
    static Report brief(Run run) {
        return new Report(List.of(headline(run)), figuresOf(run), ExitCode.DONE);
    }

    /** The line-up, a row for each neighbourhood, and the record of swaps. */
    static Report full(Run run, int exitCode) {
        LineUp lineUp = run.status().lineUp();
        List<NeighbourhoodStats> rows = run.neighbourhoodStats();
        List<RunEvent> events = run.events();
        List<String> lines = new ArrayList<>();
        lines.add(headline(run));
        lines.add(lineUp.controller() + " with " + lineUp.search() + ", seed "
                + run.request().seed() + (lineUp.settings().isEmpty() ? "" : ", " + lineUp.settings()));
        lines.add("");
        lines.addAll(tableOf(rows));
        if (!events.isEmpty()) {
            Table table = new Table("rrrl").row("TIME", "MOVES", "BEST", "EVENT");
            events.forEach(event -> table.row(
                    Text.decimal(event.seconds(), 1) + " s",
                    Text.count((double) event.moves()),
                    Text.summary(event.best()),
                    event.text()));
            lines.add("");
            lines.addAll(table.lines());
        }
        Figures figures =
                figuresOf(run).put("statistics", RunFigures.statistics(run)).put("events", RunFigures.events(run));
        return new Report(lines, figures, exitCode);
    }

    static Figures figuresOf(Run run) {
        return RunFigures.of(run)
                .put("id", run.id())
                .put("label", run.request().label())
                .put("progress", run.status().progress());
    }

    private static String headline(Run run) {
        Status status = run.status();
        String state = Text.lowerCase(status.state());
        return "Run " + run.id() + ", " + run.request().label() + ": "
                + (status.detail().startsWith(state) ? status.detail() : state + " (" + status.detail() + ")") + ", "
                + Text.summary(status.best()) + " after " + Text.decimal(status.seconds(), 1) + " s and "
                + Text.count((double) status.moves()) + " moves";
    }

    private static List<String> tableOf(List<NeighbourhoodStats> rows) {
        Table table = new Table("lrrrrrrrl")
                .row("NEIGHBOURHOOD", "DRAWS", "EMPTY", "INFEASIBLE", "ACCEPTED", "IMPROVING", "GAINED", "TIME");
        for (NeighbourhoodStats row : rows) {
            table.row(
                    row.name(),
                    Text.count((double) row.draws()),
                    Text.share(row.empty(), row.draws()),
                    Text.share(row.infeasible(), row.draws()),
                    Text.share(row.accepted(), row.draws()),
                    Text.share(row.improving(), row.draws()),
                    Text.count((double) row.gained()),
                    Text.decimal(row.seconds(), 2) + " s",
                    ((row.shake() ? "shake " : "") + (row.active() ? "" : "(not in use)")).strip());
        }
        return table.lines();
    }
}
