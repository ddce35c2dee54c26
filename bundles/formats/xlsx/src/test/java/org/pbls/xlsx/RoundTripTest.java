package org.pbls.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.Assignment.UNPLACED;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbls.io.files.Formats;
import org.pbls.io.rules.InForce;
import org.pbls.model.Instance;
import org.pbls.model.Labels.Kind;
import org.pbls.model.Pin;
import org.pbls.model.Use;

/** What a user changes in an instance is still there in its workbook. */
@ParameterizedClass
@ValueSource(strings = {"faculty", "department", "pbls-small.tim", "school.fet"})
class RoundTripTest {
    @Parameter
    String example = "";

    @TempDir
    Path temp;

    @Test
    void theExampleComesBack() {
        assertComesBack(Examples.read(example));
    }

    @Test
    void aPinOnOneMeetingComesBack() {
        Instance instance = Examples.read(example);
        // A .tim file has only single meetings.
        int[] meetings = IntStream.range(0, instance.events())
                .filter(instance::needsRoom)
                .mapToObj(instance.labels()::meetingsOf)
                .filter(course -> course.length > 1)
                .findFirst()
                .orElse(new int[] {0, 1});
        int room = instance.roomsFor(meetings[1])[0];

        for (Pin pin : List.of(new Pin(1, 1, room), new Pin(1, 1, UNPLACED), new Pin(UNPLACED, UNPLACED, room))) {
            for (int event : List.of(meetings[0], meetings[1])) {
                Instance read = assertComesBack(Examples.edited(instance, edit -> edit.pin(event, pin)));

                assertThat(read.pin(event)).isEqualTo(pin);
            }
        }
    }

    @Test
    void unavailableTimesComeBack() {
        Instance instance = Examples.read(example);
        int[] slots = {1, instance.week().periods(), instance.slots() - 1};

        Instance read = assertComesBack(Examples.edited(instance, edit -> {
            for (int slot : slots) {
                edit.close(0, slot);
                Arrays.stream(instance.labels().meetingsOf(0)).forEach(event -> edit.forbid(event, slot));
                if (instance.teachers().count() > 0) {
                    edit.forbidTeacher(0, slot);
                }
                if (instance.groups().count() > 0) {
                    edit.forbidGroup(0, slot).forbidGroup(instance.groups().count() - 1, slot);
                }
            }
        }));

        assertThat(read.forbids(0, 1)).isTrue();
        assertThat(read.roomOpen(0, 1)).isFalse();
    }

    @Test
    void aTimeThatJustOneMeetingCannotHaveComesBack() {
        Instance read = assertComesBack(Examples.edited(
                Examples.read(example), edit -> edit.forbid(1, 1).pin(0, new Pin(1, 1, UNPLACED))));

        assertThat(read.forbids(1, 1)).isTrue();
    }

    @Test
    void theWeightsOfRulesComeBack() {
        Instance instance = Examples.read(example);
        List<Use> uses = new ArrayList<>(instance.rules());
        uses.add(Use.builder(instance, "max-gaps").weight(0).build());
        uses.add(Use.builder(instance, "max-per-day").value("4").required().build());
        uses.add(Use.builder(instance, "same-room")
                .forAll(Kind.EVENT)
                .weight(Use.MAX_WEIGHT)
                .build());

        assertComesBack(instance.withRules(uses));
    }

    /** They come back as rules of the same names. */
    @Test
    void thePapersWeightsComeBack() {
        Instance instance = Examples.read(example);

        for (int[] weights : new int[][] {{0, 0, 0}, {3, 0, 7}, {1, 1, 1}}) {
            assertComesBack(instance.with(instance.objective().withWeights(weights[0], weights[1], weights[2])));
        }
    }

    private Instance assertComesBack(Instance instance) {
        List<String> notes = new ArrayList<>();
        Formats formats = Examples.formats(notes::add);
        Path file = temp.resolve("a.xlsx");

        formats.writeInstance(instance, file);
        Instance read = formats.readInstance(file);

        assertThat(factsOf(read)).containsExactlyElementsOf(factsOf(instance));
        assertThat(notes).isEmpty();
        return read;
    }

    /** These do not go through the writer, which could leave the same out twice. */
    private static List<String> factsOf(Instance instance) {
        List<String> facts = new ArrayList<>(List.of(InForce.line(instance), times(instance, slot -> true)));
        for (int i = 0; i < instance.events(); i++) {
            int event = i;
            facts.add(List.of(
                            instance.labels().event(event),
                            instance.pin(event),
                            instance.length(event),
                            instance.size(event),
                            Arrays.toString(instance.roomsFor(event)),
                            names(instance, Kind.TEACHER, instance.teachers().of(event)),
                            names(instance, Kind.GROUP, instance.groups().of(event)),
                            names(instance, Kind.STUDENT, instance.studentsOf(event)),
                            times(instance, slot -> instance.forbids(event, slot)))
                    .toString());
        }
        IntStream.range(0, instance.rooms())
                .forEach(room -> facts.add(instance.labels().name(Kind.ROOM, room)
                        + times(instance, slot -> !instance.roomOpen(room, slot))));
        IntStream.range(0, instance.teachers().count())
                .forEach(teacher -> facts.add(instance.labels().name(Kind.TEACHER, teacher)
                        + times(instance, slot -> !instance.teachers().available(teacher, slot))));
        IntStream.range(0, instance.groups().count())
                .forEach(group -> facts.add(instance.labels().name(Kind.GROUP, group)
                        + times(instance, slot -> instance.groups().forbids(group, slot))));
        return facts;
    }

    private static List<String> names(Instance instance, Kind kind, int[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> instance.labels().name(kind, number))
                .sorted()
                .toList();
    }

    /** Tables take Monday for Mon. */
    private static String times(Instance instance, IntPredicate holds) {
        return IntStream.range(0, instance.slots())
                .filter(instance::hasSlot)
                .filter(holds)
                .mapToObj(slot -> instance.labels().slot(slot).replaceFirst("^(...)\\S*", "$1"))
                .toList()
                .toString();
    }
}
