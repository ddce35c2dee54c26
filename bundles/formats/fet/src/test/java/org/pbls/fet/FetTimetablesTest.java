package org.pbls.fet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pbls.model.Assignment.UNPLACED;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.model.Assignment;

class FetTimetablesTest {
    private static final FetFile SCHOOL = FetFile.of(
            "T0 G0 x2; T1 off; T1 Z Law; T2 S2 lab",
            "ActivityTagPreferredRoom Activity_Tag=lab Room=R1; SubjectPreferredRoom 50% Subject=Law Room=R1");

    /** The second has the stand-in for no room. */
    private static final Assignment TIMETABLE =
            Assignment.of(new int[] {0, 8, 8}, new int[] {UNPLACED, FetFile.ROOMS, 1});

    private static final String ADDED = "(?s)<(ConstraintActivityPreferred(StartingTime|Room))>.*?</\\1>\r?\n";

    private final Path folder;

    FetTimetablesTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Ours read(String text) throws IOException {
        return Ours.of(Files.writeString(folder.resolve("a.fet"), text));
    }

    private static String awkward() {
        return SCHOOL.text()
                .replace(
                        "<Mode>",
                        "<!-- </Time_Constraints_List> --><Comments><![CDATA[</Space_Constraints_List>]]> \t&#233;</Comments><Mode>")
                .replace(">R1<", ">Salle &lt;é&gt; &amp; $1 <")
                .replace(">D1<", ">Thứ ba<")
                .replace("\n", "\r\n");
    }

    @Test
    void anEarlierResultWithOtherDataIsNoted() throws IOException {
        Ours ours = read(SCHOOL.text());
        Path result = ours.write(TIMETABLE, folder);
        List<String> notes = new ArrayList<>();
        new FetTimetables().readEarlier(ours.instance(), result, notes::add);
        assertThat(notes).isEmpty();

        Files.writeString(result, Files.readString(result).replace(">T2<", ">Renamed<"));

        assertThat(new FetTimetables().readEarlier(ours.instance(), result, notes::add))
                .isEqualTo(TIMETABLE);
        assertThat(notes).singleElement().asString().contains("its data differ");
    }

    @Test
    void whatWouldMakeFetRefuseTheResultIsNoted() throws IOException {
        String text = FetFile.of("T0 G0", "TeachersMaxGapsPerWeek 90% Max_Gaps=1")
                .text()
                .replace("ConstraintBasicCompulsorySpace", "ConstraintBasicCompulsoryTime")
                .replace("<Duration>", "<Teachers>T1</Teachers><Duration>");
        List<String> notes = new ArrayList<>();

        new FetInstances().read(Files.writeString(folder.resolve("a.fet"), text), notes::add);

        assertThat(String.join("\n", notes))
                .contains("part Teachers is not known", "no active ConstraintBasicCompulsorySpace", "only at 100%");
    }

    @Test
    void theResultIsTheUsersFileWithLocksAndReadsBack() throws IOException {
        Ours ours = read(awkward());

        Path result = ours.write(TIMETABLE, folder);

        String text = Files.readString(result);
        assertThat(text.replaceAll(ADDED, "")).isEqualTo(awkward());
        assertThat(text.replace("\r\n", "")).doesNotContain("\n");
        assertThat(ours.read(result)).isEqualTo(TIMETABLE);
    }

    @Test
    void aByteOrderMarkIsKept() throws IOException {
        String marked = "\uFEFF" + SCHOOL.text();

        assertThat(Files.readString(read(marked).write(TIMETABLE, folder)).replaceAll(ADDED, ""))
                .isEqualTo(marked);
    }

    @Test
    void anotherEncodingBecomesUtf8AndSaysSo() throws IOException {
        String text = SCHOOL.text().replace(">R1<", ">Salle é<");
        Path latin = Files.writeString(
                folder.resolve("a.fet"), text.replace("UTF-8", "ISO-8859-1"), StandardCharsets.ISO_8859_1);

        assertThat(Files.readString(Ours.of(latin).write(TIMETABLE, folder)).replaceAll(ADDED, ""))
                .isEqualTo(text);
    }

    @Test
    void aLockThatIsThereIsNotAddedAgain() throws IOException {
        String locked = SCHOOL.locked("0.0 - 1.2 1.2@1").text();

        assertThat(read(locked).write(TIMETABLE, folder)).hasContent(locked);
    }

    @Test
    void fetOpensTheResultAndItsOwnFilesReadBack() throws IOException, InterruptedException {
        FetCl.assumeInstalled();
        Ours ours = read(awkward());

        FetCl fet = FetCl.on(ours.write(TIMETABLE, folder));

        assertThat(fet.accepts()).as(fet.said()).isTrue();
        assertThat(ours.read(fet.file("activities.xml"))).isEqualTo(TIMETABLE);
        assertThat(ours.read(fet.file("data_and_timetable.fet"))).isEqualTo(TIMETABLE);
    }

    @Test
    void anActivityWithNoLockOrWithoutItsRoomIsUnplaced() throws IOException {
        Ours ours = read(SCHOOL.text());

        assertThat(ours.score(SCHOOL.locked("0.0 - - 1.2").in(folder)).unplaced())
                .isEqualTo(2);
        assertThat(ours.notes()).singleElement().asString().contains("2 of 3 activities");
    }

    @Test
    void whatTheInstanceLacksIsRefusedButLeftOutOfAnEarlierTimetable() throws IOException {
        Ours ours = read(SCHOOL.text());
        Path other = SCHOOL.locked("0.0 - 1.2 1.2@1 3.3").in(folder);

        assertThatThrownBy(() -> ours.read(other)).hasMessageContaining("no activity has the id 5");
        assertThat(new FetTimetables().readEarlier(ours.instance(), other, ours.notes()::add))
                .isEqualTo(TIMETABLE);
        assertThat(ours.notes()).singleElement().asString().contains("id 5; it is left out");
        assertThatThrownBy(() -> ours.read(SCHOOL.locked("0.0").locked("0.1").in(folder)))
                .hasMessageContaining("activity 1 is locked in two places");
    }
}
