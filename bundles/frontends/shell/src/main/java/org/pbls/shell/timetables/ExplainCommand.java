package org.pbls.shell.timetables;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.explain.Explanation;
import org.pbls.io.files.Formats;
import org.pbls.io.options.Occasion;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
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
        header = "Say what rules out a complete timetable, and why one is as it is.",
        description =
                "With a timetable: its penalty by constraint, event and student, and what blocks each unplaced event."
                        + " The exit code is 3 if no timetable can be complete, or the one given is not.",
        footer = "explain instances/department week.csv --event ALG1")
public final class ExplainCommand implements Command {
    @Mixin
    InstanceArgument argument = new InstanceArgument(Occasion.SCORING);

    @Parameters(index = "1", arity = "0..1", paramLabel = "TIMETABLE", description = "A timetable for it.")
    @Nullable
    Path file;

    @Option(
            names = "--event",
            paramLabel = "NAME",
            description = "List where else this event could go, and at what cost.")
    @Nullable
    String event;

    @Option(names = "--top", paramLabel = "N", description = "Show the worst N events and students (default 10).")
    int top = 10;

    @Override
    public Report run(Invocation invocation, Services services) {
        if (top < 1) {
            throw new InputException("--top must be at least 1, not " + top);
        }
        Formats formats = argument.formats(invocation, services);
        Instance instance = argument.read(formats, services);
        Assignment timetable =
                file == null ? Assignment.empty(instance.events()) : formats.readTimetable(instance, file);
        // Before the explanation calls the rules, so that one that hangs is named.
        boolean feasible = services.scoring().score(instance, timetable).feasible();
        Explanation explanation = new Explanation(instance, services.scoring()::leeway, top);
        if (event != null) {
            explanation.ofEvent(event, timetable);
        } else if (file != null) {
            explanation.of(timetable);
        }
        boolean fine = file == null ? explanation.possible() : feasible;
        return new Report(explanation.lines(), explanation.figures(), fine ? ExitCode.DONE : ExitCode.INCOMPLETE);
    }
}
