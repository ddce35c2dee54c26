package org.pbls.shell.runs;

import java.util.List;
import org.pbls.api.InputException;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Status;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Table;
import org.pbls.io.text.Text;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "List the runs.",
        description = "A submitted run stays in the list after its end, with its timetable, until it is cleared.",
        footer = "runs")
public final class RunsCommand implements Command {
    @Option(names = "--clear", description = "First drop the runs that have ended.")
    boolean clear;

    @Override
    public Report run(Invocation invocation, Services services) {
        if (clear && services.jobs().isPresent()) {
            throw new InputException(
                    "a server's jobs may be other people's, so they are deleted one by one: delete RUN");
        }
        if (clear) {
            services.runs().stream().filter(run -> run.status().state().ended()).forEach(Run::close);
        }
        List<Run> runs = services.runs();
        Table table = new Table("rllrrrl").row("RUN", "INSTANCE", "STATE", "BEST", "TIME", "MOVES", "DETAIL");
        for (Run run : runs) {
            Status status = run.status();
            table.row(
                    run.id(),
                    run.request().label(),
                    Text.lowerCase(status.state()),
                    Text.summary(status.best()),
                    Text.decimal(status.seconds(), 1) + " s",
                    Text.count((double) status.moves()),
                    status.detail());
        }
        Figures figures = new Figures()
                .put("runs", runs.stream().map(RunReport::figuresOf).toList());
        return new Report(
                runs.isEmpty() ? List.of("No runs; submit starts one.") : table.lines(), figures, ExitCode.DONE);
    }
}
