package org.pbls.shell.timetables;

import java.nio.file.Path;
import org.pbls.io.files.Formats;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Occasion;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.InstanceArgument;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        header = "Check and score a timetable.",
        description = "Scores from the rules alone. The exit code is 3 if the timetable is incomplete or invalid.",
        footer = "validate instances/pbls-medium.tim medium.sln")
public final class ValidateCommand implements Command {
    @Mixin
    InstanceArgument argument = new InstanceArgument(Occasion.SCORING);

    @Parameters(index = "1", paramLabel = "TIMETABLE", description = "A timetable for it, from any solver.")
    Path timetableFile = Path.of("");

    @Override
    public Report run(Invocation invocation, Services services) {
        Formats formats = argument.formats(invocation, services);
        Instance instance = argument.read(formats, services);
        Score score = services.scoring().score(instance, formats.readTimetable(instance, timetableFile));
        return new Report(
                Report.linesOf(score, instance.objective()), new Figures().put(score), Report.exitCodeOf(score));
    }
}
