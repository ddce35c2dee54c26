package org.pbls.shell.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solution;
import org.pbls.api.solver.Status;
import org.pbls.catalogue.Published;
import org.pbls.explain.Finding;
import org.pbls.io.json.Figures;
import org.pbls.io.json.RunFigures;
import org.pbls.io.rules.InForce;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.shell.background.TimetableSaver;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
        header = "Build a timetable for an instance.",
        description = "Stops at its budget, at penalty 0, or on Ctrl-C, and prints the best score by constraint.",
        footer = "solve instances/pbls-medium.tim --time 30s --out medium.sln")
public final class SolveCommand implements Command {
    @Mixin
    RunSetup setup = new RunSetup();

    @Override
    public Report run(Invocation invocation, Services services) {
        RunSetup.Started started = setup.start(invocation, services, invocation::complain);
        Run run = started.run();
        TimetableSaver saver = started.saver();
        boolean durable = services.jobs().isPresent();
        try {
            invocation.note((durable ? "Run " + run.id() + " on " : "") + heading(run, started.instance()));
            invocation.note("Rules in force: " + InForce.line(started.instance()));
            new Progress(invocation, run, "", 1).follow(() -> saver.checkpoint(run));
        } finally {
            if (!durable) {
                run.close();
            }
        }
        if (durable && !run.status().state().ended()) {
            // A server's job outlives Ctrl-C and a dropped connection.
            invocation.note("The run goes on; cancel ends it, and save writes its timetable.");
            return RunReport.brief(run);
        }
        Instance instance = run.instance();
        Solution best = run.best();
        Status status = run.status();
        Path saved = saver.save(instance, best.timetable(), !durable && status.state() != Status.State.DONE);
        Optional<Published> published = services.published(instance);

        List<String> lines = new ArrayList<>();
        lines.add("Ended after " + Text.decimal(status.seconds(), 2) + " s and " + Text.count((double) status.moves())
                + " moves: " + status.detail());
        lines.add("");
        lines.addAll(Report.linesOf(best.score(), instance.objective()));
        setup.from().ifPresent(from -> lines.add(Text.plural(best.score().moved(), "event") + " moved since " + from));
        lines.add("");
        published.ifPresent(results -> {
            lines.addAll(results.lines(Optional.of(best.score())));
            lines.add("");
        });
        String given = setup.instance.file.toString().toLowerCase(Locale.ROOT);
        String usual = given.endsWith(".ctt") ? "sol" : given.endsWith(".fet") ? "fet" : "sln";
        String unsaved = setup.out == null
                ? "Not saved; --out FILE.csv or FILE." + usual + " keeps the timetable."
                : "Not saved.";
        lines.add(saved == null ? (durable ? "Kept as run " + run.id() : unsaved) : "Saved to " + saved);

        Figures figures = RunFigures.of(run)
                .put("instance", setup.instance.file.toString())
                .put(
                        "findings",
                        started.findings().isEmpty()
                                ? null
                                : started.findings().stream()
                                        .map(Finding::figures)
                                        .toList())
                .put("out", saved == null ? null : saved.toString())
                .put("published", published.map(Published::figures).orElse(null));
        int exitCode = saver.failed() ? ExitCode.BAD_INPUT : Report.exitCodeOf(best.score());
        return new Report(lines, figures, status.state() == Status.State.FAILED ? ExitCode.FAULT : exitCode);
    }

    static String heading(Run run, Instance instance) {
        Request request = run.request();
        LineUp lineUp = run.status().lineUp();
        int groups = instance.groups().count();
        String people =
                Text.plural(instance.students(), "student") + (groups == 0 ? "" : ", " + Text.plural(groups, "group"));
        return request.label() + ": " + Text.plural(instance.events(), "event") + ", "
                + Text.plural(instance.rooms(), "room") + ", " + people + "; "
                + lineUp.controller() + " with " + lineUp.search() + ", seed " + request.seed() + ", "
                + Text.plural(request.threads().orElse(1), "thread");
    }
}
