package org.pbls.shell.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Solution;
import org.pbls.api.solver.Status;
import org.pbls.model.Instance;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        header = "Build a timetable for an instance.",
        description = "Stops at its budget, at penalty 0, or on Ctrl-C, and prints the best score by constraint.",
        footer = "solve instances/pbls-medium.tim --time 30s --out medium.sln")
final class SolveCommand implements Command {
    @Parameters(paramLabel = "INSTANCE", description = "The instance file.")
    Path file = Path.of("");

    @Mixin
    SolveOptions options = new SolveOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Save the timetable; the extension picks the format.")
    @Nullable
    Path out;

    @Override
    public Report run(Invocation invocation, Services services) {
        Formats formats = services.formats();
        TimetableSaver saver = new TimetableSaver(invocation::complain, formats, out);
        Instance instance = formats.readInstance(file);
        Run run = services.solver().start(instance, options.request(file, instance, formats));
        try (run) {
            invocation.note(heading(run));
            new Progress(invocation, run, "", 1).follow(() -> saver.checkpoint(run));
        }
        Solution best = run.best();
        Status status = run.status();
        Path saved = saver.save(instance, best.timetable(), status.state() != Status.State.DONE);
        Optional<Published> published = Published.of(instance, services);

        List<String> lines = new ArrayList<>();
        lines.add("Ended after " + Text.decimal(status.seconds(), 2) + " s and " + Text.count((double) status.moves())
                + " moves: " + status.detail());
        lines.add("");
        lines.addAll(Report.linesOf(best.score()));
        lines.add("");
        published.ifPresent(results -> {
            lines.addAll(results.lines(Optional.of(best.score())));
            lines.add("");
        });
        String unsaved = out == null ? "Not saved; --out FILE.sln keeps the timetable." : "Not saved.";
        lines.add(saved == null ? unsaved : "Saved to " + saved);

        Figures figures = figuresOf(run)
                .put("instance", file.toString())
                .put("out", saved == null ? null : saved.toString())
                .put("published", published.map(Published::figures).orElse(null));
        int exitCode = saver.failed() ? ExitCode.BAD_INPUT : Report.exitCodeOf(best.score());
        return new Report(lines, figures, status.state() == Status.State.FAILED ? ExitCode.FAULT : exitCode);
    }

    /** The result of a run that has ended, and all that is needed to repeat it. */
    static Figures figuresOf(Run run) {
        Status status = run.status();
        Request request = run.request();
        LineUp lineUp = status.lineUp();
        List<String> faults = run.events().stream()
                .filter(event -> event.kind() == RunEvent.Kind.FAULT)
                .map(RunEvent::text)
                .toList();
        return new Figures()
                .put(run.best().score())
                .put("seed", request.seed())
                .put("seconds", Math.round(status.seconds() * 1000) / 1000.0)
                .put("moves", status.moves())
                .put("iterations", status.iterations())
                .put("threads", request.threads().orElse(1))
                .put("state", Text.lowerCase(status.state()))
                .put("detail", status.detail())
                .put("preset", request.preset())
                .put("construction", lineUp.construction())
                .put("controller", lineUp.controller())
                .put("search", lineUp.search())
                .put("neighbourhoods", lineUp.neighbourhoods())
                .put("shakes", lineUp.shakes())
                .put("settings", lineUp.settings())
                .put("faults", faults.isEmpty() ? null : faults);
    }

    static String heading(Run run) {
        Instance instance = run.instance();
        Request request = run.request();
        LineUp lineUp = run.status().lineUp();
        return request.label() + ": " + Text.plural(instance.events(), "event") + ", "
                + Text.plural(instance.rooms(), "room") + ", " + Text.plural(instance.students(), "student") + "; "
                + lineUp.controller() + " with " + lineUp.search() + ", seed " + request.seed() + ", "
                + Text.plural(request.threads().orElse(1), "thread");
    }
}
