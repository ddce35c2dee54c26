package org.pbls.shell.timetables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pbls.api.InputException;
import org.pbls.api.format.Booking;
import org.pbls.explain.Changes;
import org.pbls.io.files.Formats;
import org.pbls.io.options.Occasion;
import org.pbls.model.Instance;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.DeclaredOptions;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
        header = "List what moved between two timetables, and who is affected.",
        description =
                "Two .csv or .xlsx timetables are enough. With the instance first, it names the students too, and takes .sln.",
        footer = "compare instances/department old.csv new.csv")
public final class CompareCommand implements Command {
    @Parameters(arity = "2..3", paramLabel = "FILE", description = "[INSTANCE] EARLIER LATER")
    List<Path> files = new ArrayList<>();

    @Mixin
    DeclaredOptions options = new DeclaredOptions(Occasion.READING);

    @Override
    public Report run(Invocation invocation, Services services) {
        Formats formats = options.values().appliedTo(services.formats(invocation));
        Optional<Instance> instance =
                files.size() == 3 ? Optional.of(formats.readInstance(files.get(0))) : Optional.empty();
        Changes changes = new Changes(
                bookings(files.get(files.size() - 2), instance, formats),
                bookings(files.get(files.size() - 1), instance, formats),
                instance);
        return new Report(changes.lines(), changes.figures(), ExitCode.DONE);
    }

    private static List<Booking> bookings(Path file, Optional<Instance> instance, Formats formats) {
        return formats.readBookings(file)
                .or(() -> instance.map(known -> Booking.of(known, formats.readTimetable(known, file))))
                .orElseThrow(() -> new InputException(
                        file + " has no names, so give its instance too: compare INSTANCE EARLIER LATER"));
    }
}
