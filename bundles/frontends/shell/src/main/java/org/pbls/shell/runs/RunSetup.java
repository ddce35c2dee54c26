package org.pbls.shell.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.explain.Finding;
import org.pbls.io.files.Formats;
import org.pbls.io.options.Objectives;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.shell.background.TimetableSaver;
import org.pbls.shell.command.CalendarOptions;
import org.pbls.shell.command.InstanceArgument;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Services;
import org.pbls.shell.command.SolveOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What solve and submit share: the instance, the options and the files of one run. A mixin. */
final class RunSetup {
    private static final int MOST_FINDINGS = 20;

    @Mixin
    InstanceArgument instance = new InstanceArgument();

    @Mixin
    SolveOptions options = new SolveOptions();

    @Option(
            names = "--from",
            paramLabel = "TIMETABLE",
            description = "Start from this timetable, even if the data has changed since.")
    @Nullable
    Path from;

    @Option(
            names = "--stability",
            paramLabel = "WEIGHT",
            description = "With --from: charge this much for each event moved.")
    int stability;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Save the timetable, now and then and at the end; the extension picks the format.")
    @Nullable
    Path out;

    @Mixin
    CalendarOptions calendar = new CalendarOptions();

    /** A run that has started, with what is to save it and what rules out its being complete. */
    record Started(Run run, Instance instance, TimetableSaver saver, List<Finding> findings) {}

    /** Everything that can be refused is refused before the search begins. */
    Started start(Invocation invocation, Services services, Consumer<String> saverComplaints) {
        if (stability != 0 && from == null) {
            throw new InputException("--stability needs --from, the timetable to stay close to");
        }
        instance.protectFrom(out);
        Formats formats = services.formats(invocation);
        TimetableSaver saver = new TimetableSaver(saverComplaints, formats, out, calendar.asMap());
        Instance problem = instance.read(formats);
        saver.requireOptionsFit(problem);
        Request.Builder request = options.request()
                .label(String.valueOf(instance.file.toAbsolutePath().normalize().getFileName()));
        if (from != null) {
            Assignment earlier = formats.readEarlier(problem, from);
            problem = Objectives.anchor(problem, earlier, stability);
            request.from(earlier);
        }
        List<Finding> findings = Finding.in(problem);
        findings.stream()
                .limit(MOST_FINDINGS)
                .forEach(finding -> invocation.complain("cannot be complete: " + finding.text()));
        if (findings.size() > MOST_FINDINGS) {
            invocation.complain("and " + (findings.size() - MOST_FINDINGS) + " more; explain lists them");
        }
        return new Started(services.start(problem, request.build()), problem, saver, findings);
    }
}
