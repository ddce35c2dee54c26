package org.pbls.shell.runs;

import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
        header = "Show what a run's neighbourhoods have done, and its swaps.",
        description =
                "The shares are of each neighbourhood's draws. Gained is the penalty that its improving moves took"
                        + " off, and the time is estimated from a sample.",
        footer = "status 1")
public final class StatusCommand implements Command {
    @Mixin
    RunArgument argument = new RunArgument();

    @Override
    public Report run(Invocation invocation, Services services) {
        return RunReport.full(argument.find(services), ExitCode.DONE);
    }
}
