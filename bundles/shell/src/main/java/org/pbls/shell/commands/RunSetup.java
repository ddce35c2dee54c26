package org.pbls.shell.commands;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.common.Formats;
import org.pbls.model.Instance;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What solve and submit share: the instance, the options and the files of one run. A mixin. */
final class RunSetup {
    @Parameters(paramLabel = "INSTANCE", description = "The instance file.")
    Path file = Path.of("");

    @Mixin
    SolveOptions options = new SolveOptions();

    @Option(names = "--from", paramLabel = "TIMETABLE", description = "Start from this timetable.")
    @Nullable
    Path from;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Save the timetable, now and then and at the end; the extension picks the format.")
    @Nullable
    Path out;

    Run start(Services services) {
        Formats formats = services.formats();
        Instance instance = formats.readInstance(file);
        Request.Builder request = options.request().label(String.valueOf(file.getFileName()));
        if (from != null) {
            request.from(formats.readTimetable(instance, from));
        }
        return services.solver().start(instance, request.build());
    }
}
