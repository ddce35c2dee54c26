package org.pbls.shell.commands;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbls.api.solver.Run;
import org.pbls.model.Instance;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        header = "Start a run in the background.",
        description = "Takes solve's options and returns at once with the run's number. The run lasts as long as this"
                + " shell; leaving the shell ends it and saves its timetable.",
        footer = "submit instances/pbls-large.tim --time 10m --out large.sln")
final class SubmitCommand implements Command {
    @Parameters(paramLabel = "INSTANCE", description = "The instance file.")
    Path file = Path.of("");

    @Mixin
    SolveOptions options = new SolveOptions();

    @Option(names = "--out", paramLabel = "FILE", description = "Save the timetable now and then, and at the end.")
    @Nullable
    Path out;

    @Override
    public Report run(Invocation invocation, Services services) {
        Formats formats = services.formats();
        TimetableSaver saver = services.background.saverFor(formats, out);
        Instance instance = formats.readInstance(file);
        Run run = services.solver().start(instance, options.request(file, instance, formats));
        services.background.keep(run, saver);
        String line = "Run " + run.id() + " started on " + SolveCommand.heading(run);
        return new Report(List.of(line), RunReport.figuresOf(run), ExitCode.DONE);
    }
}
