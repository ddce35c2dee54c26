package org.pbls.shell.timetables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.io.files.Formats;
import org.pbls.io.json.Figures;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.InstanceArgument;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        header = "Write an instance in another format.",
        description =
                "Between .tim, .xlsx, .zip and a folder of CSV files, and from .ods and .fet. It says what the new format cannot hold.",
        footer = "convert instances/department my-department.xlsx")
public final class ConvertCommand implements Command {
    @Mixin
    InstanceArgument argument = new InstanceArgument();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TO",
            description = "The extension picks the format; with none, a new folder.")
    @Nullable
    Path to;

    @Option(names = "--out", paramLabel = "TO", description = "The same as the second argument.")
    @Nullable
    Path out;

    @Override
    public Report run(Invocation invocation, Services services) {
        Path target = to == null ? out : to;
        if (target == null || (to != null && out != null)) {
            throw new InputException("convert: name one file or folder to write; see convert --help");
        }
        argument.protectFrom(target);
        Formats formats = argument.formats(invocation, services);
        List<String> losses = new ArrayList<>();
        formats.withNotes(losses::add).writeInstance(formats.readInstance(argument.file), target);
        List<String> lines = new ArrayList<>(losses);
        lines.add("Saved to " + target);
        return new Report(lines, new Figures().put("out", target.toString()).put("losses", losses), ExitCode.DONE);
    }
}
