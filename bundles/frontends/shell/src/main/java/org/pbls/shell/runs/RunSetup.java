package org.pbls.shell.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.api.solver.Run;
import org.pbls.explain.Finding;
import org.pbls.hosting.PreparedRun;
import org.pbls.io.files.Formats;
import org.pbls.io.options.Occasion;
import org.pbls.io.options.OptionValues;
import org.pbls.io.options.Options;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.shell.background.TimetableSaver;
import org.pbls.shell.command.DeclaredOptions;
import org.pbls.shell.command.InstanceArgument;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Services;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What solve and submit share: the instance, the options and the files of one run. A mixin. */
final class RunSetup {
    private static final int MOST_FINDINGS = 20;

    @Mixin
    InstanceArgument instance = new InstanceArgument(Occasion.SCORING, Occasion.LINE_UP, Occasion.START);

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Save the timetable, now and then and at the end; the extension picks the format.")
    @Nullable
    Path out;

    @Mixin
    DeclaredOptions writing = new DeclaredOptions(Occasion.WRITING);

    /** A run that has started, with what is to save it and what rules out its being complete. */
    record Started(Run run, Instance instance, TimetableSaver saver, List<Finding> findings) {}

    /** Everything that can be refused is refused before the search begins. */
    Started start(Invocation invocation, Services services, Consumer<String> saverComplaints) {
        instance.protectFrom(out);
        Formats formats = instance.formats(invocation, services);
        TimetableSaver saver = new TimetableSaver(
                saverComplaints,
                formats,
                services.scoring(),
                out,
                writing.values().forFormat());
        OptionValues options = instance.options.values();
        Instance read = instance.read(formats, services);
        saver.requireFormatFits(read);
        PreparedRun prepared = PreparedRun.of(
                options,
                String.valueOf(instance.file.toAbsolutePath().normalize().getFileName()),
                read,
                from().map(file -> readEarlier(file, read, formats, invocation)),
                services.scoring());
        List<Finding> findings = prepared.findings();
        findings.stream()
                .limit(MOST_FINDINGS)
                .forEach(finding -> invocation.complain("cannot be complete: " + finding.text()));
        if (findings.size() > MOST_FINDINGS) {
            invocation.complain("and " + (findings.size() - MOST_FINDINGS) + " more; explain lists them");
        }
        Run run = services.jobs()
                .map(queue -> queue.submit(prepared.instance(), prepared.request()))
                .orElseGet(() -> services.solver().start(prepared.instance(), prepared.request()));
        return new Started(run, prepared.instance(), saver, findings);
    }

    Optional<Path> from() {
        return instance.options.values().get(Options.FROM);
    }

    /** A note may mean that the file holds more than was read, so it is not replaced without a copy. */
    private Assignment readEarlier(Path file, Instance read, Formats formats, Invocation invocation) {
        int notes = invocation.fileNotes().size();
        Assignment earlier = formats.readEarlier(read, file);
        try {
            if (invocation.fileNotes().size() > notes
                    && out != null
                    && Files.exists(out)
                    && Files.isSameFile(file, out)) {
                Path copy = IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> file.resolveSibling(file.getFileName() + ".~" + number + "~"))
                        .filter(name -> !Files.exists(name))
                        .findFirst()
                        .orElseThrow();
                Files.copy(file, copy);
                invocation.noteOnFile(file + " will be replaced, and is kept as " + copy);
            }
        } catch (IOException e) {
            throw new InputException(file + ": no copy of it can be kept: " + Formats.reason(e), e);
        }
        return earlier;
    }
}
