package org.pbls.shell.timetables;

import java.nio.file.Path;
import java.util.List;
import org.pbls.api.format.TimetableFormat;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Occasion;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.DeclaredOptions;
import org.pbls.shell.command.InstanceArgument;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        header = "Write a timetable as a spreadsheet, a web page or a calendar.",
        description =
                "The extension picks the format: .csv, .xlsx, .html, .ics, .sln, .sol for a .ctt instance, or .fet for a .fet one.",
        footer = "export instances/department week.csv --out week.html")
public final class ExportCommand implements Command {
    @Mixin
    InstanceArgument argument = new InstanceArgument(Occasion.SCORING);

    @Parameters(index = "1", paramLabel = "TIMETABLE", description = "A timetable for it.")
    Path file = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where to write it.")
    Path out = Path.of("");

    @Mixin
    DeclaredOptions writing = new DeclaredOptions(Occasion.WRITING);

    @Override
    public Report run(Invocation invocation, Services services) {
        argument.protectFrom(out);
        Formats formats = argument.formats(invocation, services);
        TimetableFormat format = formats.forTimetable(out);
        Instance instance = argument.read(formats, services);
        Assignment timetable = formats.readTimetable(instance, file);
        Score score = services.scoring().score(instance, timetable);
        OutputFile.checked(out)
                .write(stream ->
                        format.write(instance, timetable, writing.values().forFormat(), stream));
        int violations = score.invariantViolations();
        String faults = violations == 0 ? "" : ", " + Text.plural(violations, "hard violation");
        return new Report(
                List.of("Saved to " + out + ": " + Text.summary(score) + faults),
                new Figures().put(score).put("out", out.toString()),
                Report.exitCodeOf(score));
    }
}
