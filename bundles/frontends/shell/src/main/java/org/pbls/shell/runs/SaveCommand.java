package org.pbls.shell.runs;

import java.nio.file.Path;
import java.util.List;
import org.pbls.api.format.TimetableFormat;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solution;
import org.pbls.io.files.OutputFile;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Occasion;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.DeclaredOptions;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        header = "Save a run's best timetable so far.",
        description = "The run goes on. The file's extension picks the format.",
        footer = "save 1 so-far.sln")
public final class SaveCommand implements Command {
    @Mixin
    RunArgument argument = new RunArgument();

    @Parameters(index = "1", paramLabel = "FILE", description = "Where to save it.")
    Path file = Path.of("");

    @Mixin
    DeclaredOptions writing = new DeclaredOptions(Occasion.WRITING);

    @Override
    public Report run(Invocation invocation, Services services) {
        Run run = argument.find(services);
        TimetableFormat format = services.formats(invocation).forTimetable(file);
        Solution best = run.best();
        Instance instance = services.scoring().forWriting(format, run.instance(), best.timetable());
        OutputFile.checked(file)
                .write(out -> format.write(
                        instance, best.timetable(), writing.values().forFormat(), out));
        return new Report(
                List.of("Saved to " + file + ": " + Text.summary(best.score())),
                new Figures().put("id", run.id()).put(best.score()).put("out", file.toString()),
                Report.exitCodeOf(best.score()));
    }
}
