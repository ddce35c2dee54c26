package org.pbls.tim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pbls.api.InputException;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Objective;
import org.pbls.model.Use;
import org.pbls.model.Week;

class TimFormatTest {
    /** Three events, two rooms, one feature and two students, on lines 1 to 6. */
    private static final String SOCHA = "3 2 1 2\n10 20\n1 0 1\n0 0 1\n0 1\n1 0 0\n";

    /** Lines 7 to 9: event 1 may not be in slot 44. */
    private static final String SLOTS = "1 ".repeat(45) + "\n" + "1 ".repeat(44) + "0\n" + "1 ".repeat(45) + "\n";

    /** Lines 10 to 12: event 2 comes before event 0. */
    private static final String ORDER = "0 0 -1\n0 0 0\n1 0 0\n";

    @TempDir
    Path temp;

    @Test
    void everythingThatItCannotHoldIsNamed() throws IOException {
        InstanceBuilder builder = Instance.builder(2, 1, 0, 0)
                .length(0, 2)
                .size(0, 9)
                .allow(0, 0)
                .noRoom(1)
                .building(0, 0);
        Instance instance = builder.attend(builder.addGroup(0), 0).build().with(Objective.PAPER.withWeights(0, 0, 0));
        List<String> notes = new ArrayList<>();

        new TimFormat()
                .write(
                        instance.withRules(List.of(Use.builder(instance, "fit").build())),
                        new ByteArrayOutputStream(),
                        notes::add);

        assertThat(notes)
                .map(note -> note.replaceAll("^.tim cannot hold |;.*", ""))
                .containsExactly(
                        "lengths",
                        "groups",
                        "sizes",
                        "allowed rooms",
                        "events with no room",
                        "buildings",
                        "rules, so these are left out: fit",
                        "weights");
    }

    @Test
    void readsEachMatrixTheRightWayRound() throws IOException {
        Instance instance = read(SOCHA);
        assertThat(instance.capacity(1)).isEqualTo(20);
        assertThat(instance.eventsOf(0)).containsExactly(0, 2);
        assertThat(instance.studentsOf(2)).containsExactly(0, 1);
        assertThat(instance.size(1)).isZero();
        assertThat(instance.roomsFor(0)).containsExactly(1);
        assertThat(instance.roomsFor(2)).containsExactly(0, 1);
        assertThat(instance.hasSlotRules()).isFalse();
    }

    @Test
    void tellsItc2007ByItsFurtherValues() throws IOException {
        Instance instance = read(SOCHA + SLOTS + ORDER);
        assertThat(instance.available(1, 44)).isFalse();
        assertThat(instance.available(1, 43)).isTrue();
        assertThat(instance.successorsOf(2)).containsExactly(0);
        assertThat(instance.successorsOf(0)).isEmpty();
    }

    @Test
    void keepsAnOrderThatIsStatedOnlyAsMinusOne() throws IOException {
        assertThat(read(SOCHA + SLOTS + "0 0 -1 0 0 0 0 0 0").successorsOf(2)).containsExactly(0);
    }

    @Test
    void takesZeroFeaturesOnOneLine() throws IOException {
        assertThat(read("2 1 0 1 5 1 1").eventsOf(0)).containsExactly(0, 1);
    }

    @Test
    void writesTheValuesThatItRead() throws IOException {
        for (String text : new String[] {SOCHA, SOCHA + SLOTS + ORDER, SOCHA + SLOTS + "0 1 0 1 0 0 0 0 0"}) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            new TimFormat().write(read(text), out, note -> {});
            assertThat(out.toString().split("\\s+")).containsExactly(text.split("\\s+"));
        }
    }

    @Test
    void refusesToWriteAnotherWeek() {
        Instance instance = Instance.builder(new Week(6, 12), 1, 1, 0, 0).build();
        assertThatThrownBy(() -> new TimFormat().write(instance, new ByteArrayOutputStream(), note -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not 6 of 12");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("", 1, "expected the number of events (0 to 30000), but the file ends"),
                Arguments.of("3 -2 1 2", 1, "the number of rooms (0 to 4096), but found \"-2\""),
                Arguments.of("30001 2 1 2", 1, "the number of events (0 to 30000), but found \"30001\""),
                Arguments.of("20000 2000 0 200000\n1\n2\n", 3, "expected 4,000,002,000 values for the header's"),
                Arguments.of(SOCHA.replace("20", "many"), 2, "capacity of room 1 (0 or more), but found \"many\""),
                Arguments.of(SOCHA.replace("0 0 1", "0 2 1"), 4, "student 1 attends event 1, but found \"2\""),
                Arguments.of(SOCHA.replace("1 0 0\n", "1 0\n"), 6, "event 2 needs feature 0, but the file ends"),
                Arguments.of(SOCHA + "1\n", 7, "nothing after line 6), but the file ends"),
                Arguments.of(SOCHA + "END\n", 7, "nothing after line 6), but found \"END\""),
                Arguments.of(SOCHA + SLOTS + "0 0", 10, "the order of events 0 and 2, but the file ends"),
                Arguments.of(SOCHA + SLOTS + "1 0 0", 10, "event 0 cannot come before or after itself"),
                Arguments.of(SOCHA + SLOTS + ORDER + "0", 13, "expected the end of the file"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void namesTheFileTheLineAndWhatItExpected(String text, int line, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(temp.resolve("a.tim") + ", line " + line + ": ")
                .hasMessageContaining(message);
    }

    private Instance read(String text) throws IOException {
        return new TimFormat().read(Files.writeString(temp.resolve("a.tim"), text), note -> {});
    }
}
