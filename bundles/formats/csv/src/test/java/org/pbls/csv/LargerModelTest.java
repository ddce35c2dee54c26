package org.pbls.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.InputException;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Use;
import org.pbls.model.Week;
import org.pbls.sheets.header.Schema;
import org.pbls.sheets.writing.Tables;
import org.pbls.testkit.RandomInstances;
import org.pbls.testkit.SampleRules;

class LargerModelTest {
    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path temp;

    @Test
    void aMeetingThatARuleTellsApartKeepsItsPlaceInASortedTable() throws IOException {
        InstanceBuilder builder = Instance.builder(4, 1, 0, 0);
        IntStream.range(0, 4).forEach(event -> builder.name(Labels.Kind.EVENT, event, event < 3 ? "A" : "B"));
        Instance plain = builder.build();
        Assignment timetable = Assignment.of(new int[] {-1, 3, 1, 2}, new int[] {-1, 0, 0, 0});
        CsvTimetables csv = new CsvTimetables();

        assertThat(rowsOf(listing(plain, 0, 1, 2), timetable)).isEqualTo(rowsOf(plain, timetable));
        for (Instance ruled : List.of(listing(plain, 1), listing(plain, 0, 1, 2, 3))) {
            List<String> rows = rowsOf(ruled, timetable);
            Collections.reverse(rows.subList(1, rows.size()));
            Path file = Files.write(temp.resolve("t.csv"), rows);
            assertThat(csv.read(ruled, file, notes::add)).isEqualTo(timetable);

            rows.set(2, rows.get(3));
            rows.set(1, rows.get(1).replaceAll("1$", "2"));
            Files.write(file, rows);
            assertThatThrownBy(() -> csv.read(ruled, file, note -> {}))
                    .hasMessageContainingAll("meeting 2 has a row already", "from 1 to 1");
        }
        assertThat(notes).isEmpty();
        Path unnumbered = Files.write(temp.resolve("t.csv"), rowsOf(plain, timetable));
        csv.read(listing(plain, 1), unnumbered, notes::add);
        assertThat(notes).singleElement().asString().contains("rows with no number");
    }

    @Test
    void anyInstanceComesBackFromItsTables() throws IOException {
        for (long seed = 0; seed < 80; seed++) {
            Instance school = RandomInstances.school(seed);
            school = SampleRules.addedTo(
                    school.with(school.objective().withWeights(0, 0, 0)), new SplittableRandom(seed));
            school = school.withRules(school.rules());
            // A pin on a break names no slot of the tables.
            if (pinsABreak(school)) {
                continue;
            }
            Instance read = new CsvInstances().read(write(school), note -> {});

            List<String> wanted = factsOf(school);
            List<String> got = factsOf(read);
            assertThat(got).hasSameSizeAs(wanted);
            for (int event = 0; event < got.size(); event++) {
                assertThat(got.get(event)).as("seed %d", seed).isEqualTo(wanted.get(event));
            }
            assertThat(Tables.of(read, note -> {}).get(Schema.RULES))
                    .isEqualTo(Tables.of(school, note -> {}).get(Schema.RULES));
        }
        assertThat(notes).allMatch(note -> note.contains("students who attend nothing"));
    }

    @Test
    void meetingsThatDifferHaveARowEach() throws IOException {
        InstanceBuilder builder = Instance.builder(3, 1, 0, 2)
                .enrol(0, 0)
                .enrol(1, 1)
                .enrol(1, 2)
                .order(1, 2)
                .length(1, 2);
        builder.name(Labels.Kind.EVENT, 0, "A").name(Labels.Kind.EVENT, 1, "A").teach(builder.addTeacher(), 0);
        Instance instance = builder.build();

        assertThat(factsOf(new CsvInstances().read(write(instance), note -> {})))
                .isEqualTo(factsOf(instance));
    }

    @Test
    void theLargestWeeksReadBack() throws IOException {
        for (Week week : List.of(new Week(14, 18), new Week(8, 32), new Week(10, 5))) {
            int last = week.slots() - 1;
            Path zip = write(Instance.builder(week, 1, 1, 0, 1)
                    .enrol(0, 0)
                    .forbid(0, last)
                    .build());

            Instance read = new CsvInstances().read(zip, notes::add);

            assertThat(read.week()).isEqualTo(week);
            assertThat(IntStream.range(0, week.slots()).filter(slot -> read.forbids(0, slot)))
                    .containsExactly(last);
        }
    }

    @Test
    void aWeekOfTooManySlotsIsRefused() {
        String rows = IntStream.range(0, 14 * 19)
                .mapToObj(slot -> "D" + slot / 19 + "," + Labels.clock(60 * (slot % 19)) + ","
                        + Labels.clock(60 * (slot % 19) + 50))
                .collect(Collectors.joining("\n"));

        assertThatThrownBy(() ->
                        new Folder(temp).with("week", "day,start,end\n" + rows).read())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("at most 256", "14 days of up to 19");
    }

    private static boolean pinsABreak(Instance instance) {
        return IntStream.range(0, instance.events())
                .mapToObj(instance::pin)
                .anyMatch(pin -> pin.period() >= 0
                        && IntStream.range(0, instance.slots())
                                .anyMatch(slot -> pin.allows(instance.week(), slot) && !instance.hasSlot(slot)));
    }

    private static List<String> factsOf(Instance instance) {
        return IntStream.range(0, instance.events())
                .mapToObj(event -> ""
                        + List.of(
                                instance.labels().event(event),
                                instance.length(event),
                                instance.size(event),
                                instance.needsRoom(event),
                                Arrays.toString(instance.roomsFor(event)),
                                Arrays.toString(instance.clashingWith(event)),
                                Arrays.toString(instance.predecessorsOf(event)),
                                Folder.names(instance, Labels.Kind.STUDENT, instance.studentsOf(event)),
                                IntStream.range(0, instance.slots())
                                        .filter(slot -> instance.usable(event, slot))
                                        .boxed()
                                        .toList()))
                .toList();
    }

    private Path write(Instance instance) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new CsvInstances().write(instance, out, notes::add);
        return Files.write(temp.resolve("a.zip"), out.toByteArray());
    }

    private static Instance listing(Instance instance, int... events) {
        return instance.withRules(List.of(
                Use.builder(instance, "any").forThese(Labels.Kind.EVENT, events).build()));
    }

    private static List<String> rowsOf(Instance instance, Assignment timetable) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new CsvTimetables().write(instance, timetable, out);
        return new ArrayList<>(out.toString(StandardCharsets.UTF_8).lines().toList());
    }
}
