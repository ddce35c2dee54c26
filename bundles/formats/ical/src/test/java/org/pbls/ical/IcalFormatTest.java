package org.pbls.ical;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Week;

class IcalFormatTest {
    /** What release 1 gave E0 in room R0 in the week of 11 January 2027. */
    private static final String RELEASED_UID = "8cb49b60-6367-37bb-9ce0-8dbc3c0fbc43";

    private final IcalFormat format = new IcalFormat();

    @Test
    void aStudentHasTheClassesOfTheirGroupsAtFullLengthAndWithARoomOnlyIfThereIsOne() throws IOException {
        InstanceBuilder builder = Instance.builder(2, 1, 0, 1).length(0, 3).noRoom(1);
        int year = builder.addGroup(0);
        int half = builder.addGroup(0);
        builder.nest(half, year).join(0, half).attend(year, 0).attend(half, 1);

        String calendar = write(builder, Assignment.of(new int[] {1, 9}, new int[] {0, -1}), "student", "S0");

        assertThat(calendar.lines().filter(line -> line.matches("(DTSTART|DTEND|LOCATION).*")))
                .containsExactly(
                        "DTSTART:20270111T100000Z",
                        "DTEND:20270111T130000Z",
                        "LOCATION:R0",
                        "DTSTART:20270112T090000Z",
                        "DTEND:20270112T100000Z");
    }

    @Test
    void aGroupHasTheClassesOfItsWholesAndPartsAndEachSaysWhomItIsFor() throws IOException {
        InstanceBuilder builder = Instance.builder(4, 1, 0, 0);
        IntStream.range(0, 4).forEach(event -> builder.attend(builder.addGroup(0), event));
        builder.nest(1, 0).nest(2, 0).nest(3, 1).teach(builder.addTeacher(), 3);

        assertThat(values(write(builder, at(0, 1, 2, 3), "group", "G1"), "DESCRIPTION"))
                .containsExactly("G0", "G1", "T0\\nG3");
    }

    @Test
    void aClassThatMovesKeepsTheUidOfRelease1AndGetsAHigherSequence() throws IOException {
        String before = write(one(), at(0), "room", "R0");
        String after = write(one().length(0, 2).name(Labels.Kind.TITLE, 0, "New"), at(20), "room", "R0");

        assertThat(values(before + after, "UID")).containsExactly(RELEASED_UID, RELEASED_UID);
        assertThat(values(before + after, "SEQUENCE").stream().map(Integer::valueOf))
                .hasSize(2)
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(sequence -> sequence > 0);
    }

    @Test
    void departmentsShareNoUidAndEachKeepsItsOwnThroughEdits() throws IOException {
        String physics = write(one(), at(0), "room", "R0", "department", "physics");
        String law = write(one(), at(0), "room", "R0", "department", "law");
        InstanceBuilder edited = Instance.builder(3, 2, 0, 0)
                .name(Labels.Kind.EVENT, 0, "New")
                .name(Labels.Kind.EVENT, 1, "E0")
                .name(Labels.Kind.EVENT, 2, "E0");

        assertThat(values(physics + law, "UID"))
                .hasSize(2)
                .doesNotHaveDuplicates()
                .doesNotContain(RELEASED_UID);
        assertThat(values(write(edited, at(0, 10, 20), "room", "R0", "department", "physics"), "UID"))
                .doesNotHaveDuplicates()
                .element(1)
                .isEqualTo(values(physics, "UID").get(0));
    }

    @Test
    void replacingCancelsTheClassesThatWereExportedWithoutADepartment() throws IOException {
        String[] entries = write(one(), at(0), "room", "R0", "department", "law", "replace", "true")
                .split("BEGIN:VEVENT", -1);

        assertThat(entries).hasSize(3);
        assertThat(entries[1]).doesNotContain("STATUS", RELEASED_UID);
        assertThat(entries[2]).contains("STATUS:CANCELLED", "UID:" + RELEASED_UID, "SEQUENCE:");
        assertThatThrownBy(() -> write(one(), at(0), "room", "R0", "replace", "true"))
                .hasMessageContaining("--replace needs --department");
    }

    @Test
    void linesAreFoldedAt75OctetsBetweenCharacters() throws IOException {
        for (int shift = 1; shift <= 4; shift++) {
            String title = "x".repeat(shift) + "é日😀".repeat(30) + "y".repeat(200);

            String calendar = write(one().name(Labels.Kind.TITLE, 0, title), at(0), "room", "R0");

            assertThat(calendar.lines()
                            .mapToInt(line -> line.getBytes(UTF_8).length)
                            .max())
                    .hasValue(75);
            assertThat(values(calendar.replace("\r\n ", ""), "SUMMARY")).containsExactly("E0 " + title);
        }
    }

    @Test
    void twoWeeksAlternateThroughHolidaysAndAClassKeepsItsUidBetweenThem() throws IOException {
        InstanceBuilder builder = Instance.builder(new Week(12, 1), 1, 1, 0, 0);
        String[] options = {"room", "R0", "term", "2027-01-13..2027-02-21", "skip", "2027-01-25..2027-01-31"};

        String first = write(builder, at(3), options);
        String second = write(builder, at(7), options);

        assertThat(values(first, "DTSTART")).containsExactly("20270114T090000Z", "20270211T090000Z");
        assertThat(values(second, "DTSTART"))
                .containsExactly("20270118T090000Z", "20270201T090000Z", "20270215T090000Z");
        assertThat(values(second, "UID")).containsAll(values(first, "UID"));
    }

    @Test
    void aWeekThatStartsOnSundayStaysTogether() throws IOException {
        InstanceBuilder builder = Instance.builder(new Week(4, 1), 2, 1, 0, 0);
        List<String> days = List.of("Sun", "Mon", "Sun2", "Mon2");
        IntStream.range(0, 4).forEach(day -> builder.name(Labels.Kind.DAY, day, days.get(day)));

        assertThat(values(write(builder, at(0, 1), "room", "R0", "term", "2027-01-08..2027-01-23"), "DTSTART"))
                .containsExactly("20270110T090000Z", "20270111T090000Z");
    }

    private static InstanceBuilder one() {
        return Instance.builder(1, 1, 0, 0);
    }

    private static Assignment at(int... slots) {
        return Assignment.of(slots, new int[slots.length]);
    }

    private static List<String> values(String calendar, String property) {
        return calendar.lines()
                .filter(line -> line.startsWith(property + ":"))
                .map(line -> line.substring(property.length() + 1))
                .toList();
    }

    private String write(InstanceBuilder builder, Assignment timetable, String... pairs) throws IOException {
        Map<String, String> options = new HashMap<>(Map.of("term", "2027-01-11..2027-01-15", "zone", "UTC"));
        for (int i = 0; i < pairs.length; i += 2) {
            options.put(pairs[i], pairs[i + 1]);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(builder.build(), timetable, options, out);
        return out.toString(UTF_8);
    }
}
