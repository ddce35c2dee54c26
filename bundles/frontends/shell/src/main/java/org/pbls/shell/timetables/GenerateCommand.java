package org.pbls.shell.timetables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pbls.generator.Generator.Generated;
import org.pbls.generator.Shape;
import org.pbls.io.files.Formats;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Text;
import org.pbls.shell.background.TimetableSaver;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "Make an instance that has a timetable of penalty 0.",
        description = "The same options and seed give the same file on any machine.",
        footer = "generate --shape large --kind itc2007 --seed 7 --out mine.tim")
public final class GenerateCommand implements Command {
    /** The sizes of the Socha benchmark's three classes. */
    enum Size {
        SMALL(100, 5, 5, 80, 10),
        MEDIUM(400, 10, 5, 200, 18),
        LARGE(400, 10, 10, 400, 18);

        private final int events;
        private final int rooms;
        private final int features;
        private final int students;
        private final int classes;

        Size(int events, int rooms, int features, int students, int classes) {
            this.events = events;
            this.rooms = rooms;
            this.features = features;
            this.students = students;
            this.classes = classes;
        }
    }

    enum Kind {
        SOCHA,
        ITC2007
    }

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where to write the instance.")
    Path out = Path.of("");

    @Option(
            names = "--shape",
            paramLabel = "SHAPE",
            description = "small, medium (default) or large: the Socha benchmark's sizes, which the next five options"
                    + " override.")
    Size size = Size.MEDIUM;

    @Option(names = "--events", paramLabel = "N", description = "The number of events.")
    @Nullable
    Integer events;

    @Option(names = "--rooms", paramLabel = "N", description = "The number of rooms: at least one for 40 events.")
    @Nullable
    Integer rooms;

    @Option(names = "--features", paramLabel = "N", description = "The number of room features.")
    @Nullable
    Integer features;

    @Option(names = "--students", paramLabel = "N", description = "The number of students.")
    @Nullable
    Integer students;

    @Option(names = "--classes", paramLabel = "N", description = "Events per student on average.")
    @Nullable
    Integer classes;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "socha (default), or itc2007 with forbidden slots and ordered events.")
    Kind kind = Kind.SOCHA;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default 1).")
    long seed = 1;

    @Option(names = "--solution", paramLabel = "FILE", description = "Also save the hidden timetable.")
    @Nullable
    Path solution;

    @Override
    public Report run(Invocation invocation, Services services) {
        Shape shape = shape();
        Formats formats = services.formats(invocation);
        TimetableSaver saver =
                new TimetableSaver(invocation::complain, formats, services.scoring(), solution, Map.of());

        Generated generated = services.generator().generate(shape, seed);
        formats.writeInstance(generated.instance(), out);
        Path saved = saver.save(generated.instance(), generated.hidden(), false);

        List<String> lines = new ArrayList<>();
        lines.add("Saved to " + out + ": " + Text.plural(shape.events(), "event") + ", "
                + Text.plural(shape.rooms(), "room") + ", " + Text.plural(shape.features(), "feature") + ", "
                + Text.plural(shape.students(), "student"));
        if (saved != null) {
            lines.add("Its timetable of penalty 0 is in " + saved);
        }
        Figures figures = new Figures()
                .put("out", out.toString())
                .put("solution", saved == null ? null : saved.toString())
                .put("kind", Text.lowerCase(kind))
                .put("events", shape.events())
                .put("rooms", shape.rooms())
                .put("features", shape.features())
                .put("students", shape.students())
                .put("seed", seed);
        return new Report(lines, figures, saver.failed() ? ExitCode.BAD_INPUT : ExitCode.DONE);
    }

    private Shape shape() {
        int eventCount = Objects.requireNonNullElse(events, size.events);
        return new Shape(
                eventCount,
                Objects.requireNonNullElse(rooms, Math.max(size.rooms, Shape.roomsFor(eventCount))),
                Objects.requireNonNullElse(features, size.features),
                Objects.requireNonNullElse(students, size.students),
                Objects.requireNonNullElse(classes, size.classes),
                kind == Kind.ITC2007);
    }
}
