package org.pbls.shell.runs;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Status;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "Watch a run until it ends.",
        description = "Shows live progress, and then the run's status. Ctrl-C stops watching; the run goes on.",
        footer = "follow 1 --for 10s")
public final class FollowCommand implements Command {
    @Mixin
    RunArgument argument = new RunArgument();

    @Option(names = "--for", paramLabel = "TIME", description = "Stop watching after this long.")
    @Nullable
    Duration limit;

    @Override
    public Report run(Invocation invocation, Services services) {
        Run run = argument.find(services);
        long start = System.nanoTime();
        new Progress(invocation, run, "", 1).skipPast().follow(() -> {
            if (limit != null && System.nanoTime() - start > limit.toNanos()) {
                invocation.requestStop();
            }
        });
        Status status = run.status();
        if (!status.state().ended()) {
            return RunReport.full(run, ExitCode.DONE);
        }
        services.background.awaitSaved(run);
        return RunReport.full(
                run, status.state() == Status.State.FAILED ? ExitCode.FAULT : Report.exitCodeOf(status.best()));
    }
}
