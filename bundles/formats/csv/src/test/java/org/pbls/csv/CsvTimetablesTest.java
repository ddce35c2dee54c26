package org.pbls.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Week;

class CsvTimetablesTest {
    private static final Assignment TIMETABLE = Assignment.of(new int[] {0, -1, 8}, new int[] {0, -1, 1});

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path temp;

    @Test
    void whatIsWrittenReadsBack() throws IOException {
        Instance instance = new Folder(temp).read();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new CsvTimetables().write(instance, TIMETABLE, out);

        assertThat(out.toString(UTF_8).lines())
                .containsExactly(
                        "\uFEFFevent,title,day,start,end,room,students,teachers",
                        "A,Art,Mon,09:00,10:00,Salle É,2,Zoë",
                        "A,Art,,,,,2,Zoë",
                        "B,Big data,Wed,10:00,11:00,0001,1,Zoë; Y");
        assertThat(new CsvTimetables().read(instance, file(out.toString(UTF_8)), notes::add))
                .isEqualTo(TIMETABLE);
        assertThat(notes).isEmpty();
    }

    @Test
    void anEditedOneMayBeSortedAndLackRows() throws IOException {
        Path file = file("Room;Start;Day;Event\n0001;10am;WEDNESDAY;B\nSalle É;9:00:00;mon;A\n");

        assertThat(new CsvTimetables().read(new Folder(temp).read(), file, notes::add))
                .isEqualTo(TIMETABLE);
        assertThat(notes).singleElement().asString().contains("rows are missing for A");
    }

    @Test
    void editsThatDoNotCountAreNotedOnceForEachKind() throws IOException {
        Path file = file("""
                event,day,start,end,room,teachers,groups
                A,Mon,09:00,11:00,0001,Y,
                A,Tue,09:00,10am,0001,Y,7A
                B,Wed,10:00,,0001,"Y, Zoë",
                """);
        new CsvTimetables().read(new Folder(temp).read(), file, notes::add);

        assertThat(notes)
                .satisfiesExactly(
                        note -> assertThat(note).contains("row 2, column teachers", "\"Zoë\"", "1 more"),
                        note -> assertThat(note)
                                .contains("row 2, column end", "\"10:00\"")
                                .doesNotContain("more"),
                        note -> assertThat(note).contains("row 3, column groups", "none"));
    }

    @Test
    void aMissingColumnIsNotAnsweredWithAnOptionThatTimetablesLack() {
        assertThatThrownBy(() ->
                        new CsvTimetables().read(new Folder(temp).read(), file("event,day,start,Raum\n"), notes::add))
                .hasMessageContaining("column room")
                .hasMessageNotContaining("--column");
    }

    @Test
    void whatTheInstanceLacksIsAProblemUnlessTheTimetableIsAnEarlierOne() throws IOException {
        Instance instance = new Folder(temp).read();
        Path file = file(
                "event,day,start,room\nA,Mon,09:00,Salle É\nA,Mon,09:30,1\nB,Wed,10:00,0001\nGone,Mon,09:00,0001\n");

        assertThatThrownBy(() -> new CsvTimetables().read(instance, file, notes::add))
                .hasMessageContainingAll("row 3, column start", "row 3, column room", "row 5, column event");
        assertThat(new CsvTimetables().readEarlier(instance, file, notes::add)).isEqualTo(TIMETABLE);
        assertThat(notes).hasSize(3);
    }

    @Test
    void aPinnedMeetingGetsItsOwnRowWhereverThatIs() throws IOException {
        Instance instance = new Folder(temp)
                .with("events", "event,meetings,day,period\nA,2,Tue,1\nB,,,\n")
                .read();
        Path file = file("event,day,start,room\nA,Mon,09:00,0001\nA,Tue,09:00,0001\n");

        assertThat(new CsvTimetables().read(instance, file, notes::add).slotOf(0))
                .isEqualTo(3);
    }

    @Test
    void longClassesAndThoseWithNoRoomReadBackAcrossABreakInAnyOrder() throws IOException {
        InstanceBuilder builder = Instance.builder(new Week(14, 6), 4, 1, 0, 0)
                .omit(2)
                .length(1, 3)
                .noRoom(3);
        IntStream.range(0, 3).forEach(event -> builder.name(Labels.Kind.EVENT, event, "A"));
        Instance instance = builder.length(2, 2).build();
        Assignment timetable = Assignment.of(new int[] {1, 3, -1, 83}, new int[] {0, 0, -1, -1});
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new CsvTimetables().write(instance, timetable, out);
        List<String> rows = new ArrayList<>(out.toString(UTF_8).lines().toList());

        assertThat(rows).contains("A,,Mon,12:00,15:00,R0,0,,2", "E3,,Sun2,14:00,15:00,,0,,1");
        Collections.reverse(rows.subList(1, rows.size()));
        assertThat(new CsvTimetables().read(instance, file(String.join("\n", rows)), notes::add))
                .isEqualTo(timetable);
        assertThatThrownBy(() ->
                        new CsvTimetables().read(instance, file("event,day,start,room\nA,Mon,09:00,\n"), notes::add))
                .hasMessageContaining("row 2, column room");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(temp.resolve("t.csv"), text);
    }
}
