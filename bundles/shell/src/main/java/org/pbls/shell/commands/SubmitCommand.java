package org.pbls.shell.commands;

import java.util.List;
import org.pbls.api.solver.Run;
import org.pbls.common.Formats;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
        header = "Start a run in the background.",
        description = "Takes solve's options and returns at once with the run's number. The run lasts as long as this"
                + " shell; leaving the shell ends it and saves its timetable.",
        footer = "submit instances/pbls-large.tim --time 10m --out large.sln")
final class SubmitCommand implements Command {
    @Mixin
    RunSetup setup = new RunSetup();

    @Override
    public Report run(Invocation invocation, Services services) {
        Formats formats = services.formats();
        TimetableSaver saver = services.background.saverFor(formats, setup.out);
        Run run = setup.start(services);
        services.background.keep(run, saver);
        String line = "Run " + run.id() + " started on " + SolveCommand.heading(run);
        return new Report(List.of(line), RunReport.figuresOf(run), ExitCode.DONE);
    }
}
