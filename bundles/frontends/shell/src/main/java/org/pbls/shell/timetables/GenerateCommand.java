package org.pbls.shell.timetables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pbls.api.InputException;
import org.pbls.generator.Generator.Generated;
import org.pbls.generator.Shape;
import org.pbls.generator.University;
import org.pbls.io.files.Formats;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Text;
import org.pbls.model.Instance;
import org.pbls.shell.background.TimetableSaver;
import org.pbls.shell.command.Command;
import org.pbls.shell.command.ExitCode;
import org.pbls.shell.command.Invocation;
import org.pbls.shell.command.Report;
import org.pbls.shell.command.Services;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(
        header = "Make an instance around a hidden timetable.",
        description =
                "That has penalty 0, or for a university keeps every required rule. The same options and seed give the same file on any machine.",
        footer = "generate --shape large --kind itc2007 --seed 7 --out mine.tim")
public final class GenerateCommand implements Command {
    private static final int UNIVERSITY_EVENTS = 3_000;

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
        ITC2007,
        UNIVERSITY
    }

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where to write the instance.")
    Path out = Path.of("");

    @Option(
            names = "--shape",
            paramLabel = "SHAPE",
            description = "small, medium (default) or large: the Socha benchmark's sizes, which the next five options"
                    + " override.")
    @Nullable
    Size size;

    @Option(names = "--events", paramLabel = "N", description = "The number of events; 3000 for a university.")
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

    @Option(names = "--groups", paramLabel = "N", description = "A university's groups (default: one for 10 events).")
    @Nullable
    Integer groups;

    @Option(
            names = "--teachers",
            paramLabel = "N",
            description = "A university's teachers (default: one for 6 events).")
    @Nullable
    Integer teachers;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description =
                    "socha (default); itc2007, with forbidden slots and ordered events; or university, with groups, teachers, labs and rules.")
    Kind kind = Kind.SOCHA;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default 1).")
    long seed = 1;

    @Option(names = "--solution", paramLabel = "FILE", description = "Also save the hidden timetable.")
    @Nullable
    Path solution;

    @Override
    public Report run(Invocation invocation, Services services) {
        boolean university = kind == Kind.UNIVERSITY;
        Formats formats = services.formats(invocation);
        TimetableSaver saver =
                new TimetableSaver(invocation::complain, formats, services.scoring(), solution, Map.of());

        Generated generated = university
                ? services.generator().generate(university(), seed)
                : services.generator().generate(shape(), seed);
        Instance instance = services.scoring().bound(generated.instance());
        formats.writeInstance(instance, out);
        Path saved = saver.save(instance, generated.hidden(), false);

        List<String> lines = new ArrayList<>();
        lines.add("Saved to " + out + ": " + Text.plural(instance.events(), "event") + ", "
                + Text.plural(instance.rooms(), "room") + ", " + Text.plural(instance.features(), "feature") + ", "
                + (university
                        ? Text.plural(instance.groups().count(), "group") + ", "
                                + Text.plural(instance.teachers().count(), "teacher")
                        : Text.plural(instance.students(), "student")));
        if (saved != null) {
            lines.add((university ? "A timetable that keeps its required rules" : "Its timetable of penalty 0")
                    + " is in " + saved);
        }
        Figures figures = new Figures()
                .put("out", out.toString())
                .put("solution", saved == null ? null : saved.toString())
                .put("kind", Text.lowerCase(kind))
                .put("events", instance.events())
                .put("rooms", instance.rooms())
                .put("features", instance.features())
                .put("students", instance.students())
                .put("groups", instance.groups().count())
                .put("teachers", instance.teachers().count())
                .put("seed", seed);
        return new Report(lines, figures, saver.failed() ? ExitCode.BAD_INPUT : ExitCode.DONE);
    }

    private University university() {
        if (Stream.of(size, rooms, features, students, classes).anyMatch(Objects::nonNull)) {
            throw new InputException("a university is sized by --events, --groups and --teachers; it takes no --shape,"
                    + " --rooms, --features, --students or --classes");
        }
        int eventCount = Objects.requireNonNullElse(events, UNIVERSITY_EVENTS);
        return new University(
                eventCount,
                Objects.requireNonNullElse(groups, University.groupsFor(eventCount)),
                Objects.requireNonNullElse(teachers, University.teachersFor(eventCount)));
    }

    private Shape shape() {
        if (groups != null || teachers != null) {
            throw new InputException("--groups and --teachers go with --kind university");
        }
        Size usual = Objects.requireNonNullElse(size, Size.MEDIUM);
        int eventCount = Objects.requireNonNullElse(events, usual.events);
        return new Shape(
                eventCount,
                Objects.requireNonNullElse(rooms, Math.max(usual.rooms, Shape.roomsFor(eventCount))),
                Objects.requireNonNullElse(features, usual.features),
                Objects.requireNonNullElse(students, usual.students),
                Objects.requireNonNullElse(classes, usual.classes),
                kind == Kind.ITC2007);
    }
}
