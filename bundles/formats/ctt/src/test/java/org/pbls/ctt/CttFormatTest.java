package org.pbls.ctt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pbls.model.Assignment.UNPLACED;
import static org.pbls.model.Labels.Kind.EVENT;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pbls.api.InputException;
import org.pbls.api.Rule;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Objective;
import org.pbls.model.Score;
import org.pbls.model.Use;
import org.pbls.rules.days.Isolated;
import org.pbls.rules.days.MinDays;
import org.pbls.rules.rooms.Fit;
import org.pbls.rules.rooms.SameRoom;

class CttFormatTest {
    private static final String TOY = """
            Name: pbls
            Courses: 3
            Rooms: 2
            Days: 3
            Periods_per_day: 4
            Curricula: 2
            Constraints: 1

            COURSES:
            Algebra Noether 2 2 30
            Física Curie 2 0 45
            Logic Noether 1 1 10

            ROOMS:
            Hall 40
            Lab 20

            CURRICULA:
            First 2 Algebra Física
            Second 1 Logic

            UNAVAILABILITY_CONSTRAINTS:
            Logic 2 3

            END.
            """;

    private static final String PLACES = """
            Algebra Hall 0 0
            Algebra Lab 0 3
            Física Hall 0 1
            Física Hall 2 2
            Logic Lab 1 0
            """;

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path temp;

    static Instance bound(Instance instance) {
        Map<String, Rule> rules = Map.of(
                "fit", new Fit(), "isolated", new Isolated(), "same-room", new SameRoom(), "min-days", new MinDays());
        return instance.bind((terms, use) -> rules.get(use.rule()).declare(terms, use));
    }

    @Test
    void aSolThatWouldBeMisreadIsRefused() {
        Instance plain = Instance.builder(2, 1, 0, 0)
                .name(EVENT, 0, "A")
                .name(EVENT, 1, "A")
                .build();
        Instance ruled = plain.withRules(
                List.of(Use.builder(plain, "avoid").forThese(EVENT, 1).build()));
        Instance spaced = Instance.builder(1, 1, 0, 0).name(EVENT, 0, "A B").build();
        Assignment secondOnly = Assignment.of(new int[] {UNPLACED, 0}, new int[] {UNPLACED, 0});

        assertThatThrownBy(() -> new SolFormat().write(ruled, secondOnly, new ByteArrayOutputStream()))
                .hasMessageContaining("which meeting of A");
        assertThatThrownBy(() -> new SolFormat().write(spaced, Assignment.empty(1), new ByteArrayOutputStream()))
                .hasMessageContaining("cannot hold the name");
    }

    @Test
    void aTimetableCostsWhatTheCompetitionCharges() throws IOException {
        Instance instance = bound(read(TOY));
        Score score = Score.of(instance, new SolFormat().read(instance, file("a.sol", PLACES), notes::add));

        assertThat(score.rules())
                .isEqualTo(Map.of("fit", 10 + 5 + 5, "min-days", 5, "isolated", 2 * 3, "same-room", 1));
        assertThat(score.penalty()).isEqualTo(32);
        assertThat(score.feasible()).isTrue();
        assertThat(notes).isEmpty();
    }

    @Test
    void encodingsLayoutAndTheCaseOfHeadingsMakeNoDifference() throws IOException {
        String untidy = TOY.replace("Rooms: ", "rooms :")
                .replace("COURSES:", "Courses")
                .replace("Física Curie", "Fi\u0301sica Curie")
                .replace("END.", "end")
                .replace(" ", " \t")
                .replace("\n", " \r\n\r\n");
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            Path file = Files.writeString(temp.resolve("a.ctt"), "\uFEFF" + untidy, Charset.forName(charset));
            assertThat(written(new CttFormat().read(file, notes::add))).isEqualTo(TOY);
        }
        assertThat(notes).isEmpty();

        Path legacy = Files.writeString(temp.resolve("a.ctt"), TOY, Charset.forName("windows-1252"));
        assertThat(written(new CttFormat().read(legacy, notes::add))).isEqualTo(TOY);
        assertThat(notes).singleElement().asString().contains("Windows-1252");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Days: 3      | Days: 15         | line 4: expected the number of days (1 to 14), but found "15"
            Days: 3      | Weeks: 3         | line 4: expected the header's line "Days:", but found "Weeks: 3"
            Courses: 3   | Courses: 4       | line 14: expected the header's 4 courses, but found only 3
            Courses: 3   | Courses: 2       | line 12: expected ROOMS: after the header's 2 courses, but found "Logic
            2 2 30       | 2 2              | line 10: expected a course's name, teacher, lectures, least days and students
            2 2 30       | 30000 2 30       | line 11: expected at most 30000 lectures, which is the limit
            2 2 30       | 5 2 1000000      | line 10: expected at most 4000000 students
            Lab 20       | Lab -1           | line 16: expected the seats of Lab (0 or more), but found "-1"
            Lab 20       | Hall 20          | line 16: the room Hall is in line 15 already
            Logic Noether | Algebra Noether | line 12: the course Algebra is in line 10 already
            Second       | First            | line 20: the curriculum First is in line 19 already
            1 Logic      | 2 Logic          | line 20: expected 2 courses for Second, but found 1
            1 Logic      | 2 Logic Logic    | line 20: the curriculum Second lists the course Logic twice
            1 Logic      | 1 Lgoic          | line 20: unknown course "Lgoic"; nearest: Logic
            Logic 2 3    | Logic 2 4        | line 23: expected a period (0 to 3), but found "4"
            END.         | ``               | line 23: expected END. after the header's 1 constraints, but the file ends
            """)
    void aFaultIsNamedWithItsLine(String good, String bad, String error) {
        assertThatThrownBy(() -> read(TOY.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a.ctt, " + error);
    }

    @Test
    void whatIsNotTextOrWouldNotFitInMemoryIsRefused() {
        assertThatThrownBy(() -> read("x".repeat(5000))).hasMessageContaining("at most 1000 characters");
        assertThatThrownBy(() -> read("PK\3\4")).hasMessageContaining("control character");
        long usual = Allowance.limitTo(2 << 20);
        try {
            assertThatThrownBy(() -> read(TOY.replace("2 2 30", "9000 2 30")))
                    .hasMessageContainingAll("a.ctt", "more than 2 MB of memory");
        } finally {
            Allowance.limitTo(usual);
        }
    }

    @Test
    void anInstanceOfAnotherKindIsRefusedWithEachReason() throws IOException {
        Instance other = Instance.builder(1, 1, 0, 1).length(0, 2).build();
        assertThatThrownBy(() -> written(other))
                .hasMessageContainingAll("named students", "several periods (E0)", "no teacher", "any penalty but");

        Instance toy = read(TOY);
        for (Use added :
                List.of(Use.builder(toy, "max-gaps").build(), toy.rules().get(3))) {
            Instance more = toy.withRules(
                    Stream.concat(toy.rules().stream(), Stream.of(added)).toList());
            assertThatThrownBy(() -> written(more)).hasMessageStartingWith(".ctt cannot hold any penalty but");
        }
    }

    @Test
    void whatChangesNoScoreIsLeftOutWithANote() throws IOException {
        InstanceBuilder builder = Instance.builder(1, 1, 0, 0).building(0, 0).omit(3);
        Instance plain = builder.teach(builder.addTeacher(), 0).build().with(Objective.PAPER.withWeights(0, 0, 0));

        assertThat(written(plain.withRules(Penalty.common(plain)))).contains("E0 T0 1 0 0\n", "E0 0 3\n");
        assertThat(notes).hasSize(2).contains(".ctt cannot hold buildings");
    }

    @Test
    void aTimetableIsWrittenAsItWasReadAndMissingLinesAreUnplaced() throws IOException {
        Instance instance = read(TOY);
        String partial = PLACES.replace("Algebra Lab 0 3\n", "");
        Assignment timetable =
                new SolFormat().read(instance, file("a.sol", "\uFEFF" + partial.replace("\n", "\r\n\r\n")), notes::add);

        assertThat(timetable.slotOf(1)).isEqualTo(UNPLACED);
        assertThat(written(instance, timetable)).isEqualTo(partial);
        assertThat(notes).singleElement().asString().contains("1 of the 5 lectures");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Logik Lab 1 0   | unknown course "Logik"; nearest: Logic
            Logic Lba 1 0   | unknown room "Lba"; nearest: Lab
            Logic Lab 3 0   | expected a day (0 to 2), but found "3"
            Algebra Lab 1 0 | the course Algebra has more lines than lectures, which is 2
            """)
    void aLineWithNoPlaceIsRefusedUnlessTheTimetableIsAnEarlierOne(String line, String error) throws IOException {
        Instance instance = read(TOY);
        Path file = file("a.sol", PLACES.replace("Logic Lab 1 0", line));

        assertThatThrownBy(() -> new SolFormat().read(instance, file, notes::add))
                .hasMessageContaining("a.sol, line 5: " + error);
        assertThat(new SolFormat().readEarlier(instance, file, notes::add).slotOf(4))
                .isEqualTo(UNPLACED);
        assertThat(notes.get(0)).contains(error, "left out");
    }

    @Test
    void anEarlierTimetableThatIsDamagedOrForeignIsRefused() throws IOException {
        Instance instance = read(TOY);
        Map.of(
                        "Logic Lab 1",
                        "a course, a room, a day and a period",
                        "Logic Lab x 0",
                        "expected a day",
                        "Art Lab 0 0",
                        "is it for another one?")
                .forEach((text, error) -> assertThatThrownBy(
                                () -> new SolFormat().readEarlier(instance, file("a.sol", text), notes::add))
                        .hasMessageContaining(error));
    }

    @Test
    void aTimetableIsWrittenOnlyIfItReadsBackTheSame() throws IOException {
        InstanceBuilder builder = Instance.builder(2, 0, 0, 0)
                .noRoom(0)
                .noRoom(1)
                .length(0, 2)
                .name(EVENT, 0, "A")
                .name(EVENT, 1, "A");
        Instance instance = builder.build();
        int[] noRooms = {UNPLACED, UNPLACED};
        Assignment both = Assignment.of(new int[] {10, 0}, noRooms);

        assertThat(new SolFormat().read(instance, file("a.sol", written(instance, both)), notes::add))
                .isEqualTo(both);
        assertThatThrownBy(() -> written(instance, Assignment.of(new int[] {UNPLACED, 0}, noRooms)))
                .hasMessageContaining("which meeting of A");
        assertThatThrownBy(() -> written(builder.name(EVENT, 1, "B 2").build(), both))
                .hasMessageContaining("cannot hold the name \"B 2\"");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(temp.resolve(name), text);
    }

    private Instance read(String text) throws IOException {
        return new CttFormat().read(file("a.ctt", text), notes::add);
    }

    private String written(Instance instance) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new CttFormat().write(instance, out, notes::add);
        return out.toString(UTF_8);
    }

    private static String written(Instance instance, Assignment timetable) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SolFormat().write(instance, timetable, out);
        return out.toString(UTF_8);
    }
}
