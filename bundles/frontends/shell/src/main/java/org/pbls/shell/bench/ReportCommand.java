package org.pbls.shell.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pbls.experiments.Store;
import org.pbls.reports.ExperimentReport;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        header = "Write an experiment's report.",
        description =
                "Puts report.html into the folder, with its tables as CSV, Markdown and LaTeX and its figures as SVG."
                        + " The experiment need not be finished.",
        footer = "report lean")
public final class ReportCommand implements Command {
    @Parameters(paramLabel = "DIR", description = "The folder that bench filled.")
    Path folder = Path.of("");

    @Override
    public Report run(Invocation invocation, Services services) {
        Store store = Store.open(folder);
        ExperimentReport report = new ExperimentReport(
                store.experiment(), store.results(store.experiment().trials()));
        Path page = report.writeTo(folder);
        List<String> lines = new ArrayList<>(report.lines());
        lines.add("Wrote " + page + ", with tables and figures beside it");
        return new Report(lines, report.figures().put("out", page.toString()), ExitCode.DONE);
    }
}
