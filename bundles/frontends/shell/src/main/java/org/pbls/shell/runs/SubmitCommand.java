package org.pbls.shell.runs;

import java.util.List;
import org.pbls.api.InputException;
import org.pbls.api.solver.Run;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
        header = "Start a run in the background.",
        description = "Takes solve's options and returns at once with the run's number. The run lasts as long as this"
                + " shell; leaving the shell ends it and saves its timetable. In a server it is a job, and lasts.",
        footer = "submit instances/pbls-large.tim --time 10m --out large.sln")
public final class SubmitCommand implements Command {
    @Mixin
    RunSetup setup = new RunSetup();

    @Override
    public Report run(Invocation invocation, Services services) {
        boolean durable = services.jobs().isPresent();
        if (durable && setup.out != null) {
            throw new InputException(
                    "a server keeps each job's timetable itself, so leave --out away; save RUN FILE writes it");
        }
        RunSetup.Started started = setup.start(invocation, services, services.background::complain);
        Run run = started.run();
        if (!durable) {
            services.background.keep(run, started.saver());
        }
        String line = "Run " + run.id() + " started on " + SolveCommand.heading(run, started.instance());
        return new Report(List.of(line), RunReport.figuresOf(run), ExitCode.DONE);
    }
}
