package org.pbls.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.io.rules.InForce;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Use;

/** Which rules hold for some tables. */
class TableRulesTest {
    private static final String ROOMS = "room,type~Kiln,lab~Oak,";
    private static final String WEEK = "day,start,end~Mon,11:00,11:50~Mon,12:00,12:50~Mon,14:00,14:50";
    private static final String COURSES = "event,group,meetings~M,A,2~M,B,2~L,A; B,1";

    @TempDir
    Path temp;

    @Test
    void aListOfCoursesGetsAnOfficesRulesInPlaceOfThePapers() throws IOException {
        Instance instance = Folder.of(temp, "rooms", ROOMS, "events", COURSES).read();

        assertThat(InForce.line(instance))
                .isEqualTo(
                        "different-days (weight 20), same-room (weight 1), max-gaps (weight 3), max-per-day (weight 5), prefer-room (weight 2)");
        assertThat(instance.rules().get(4).text()).isEqualTo("Oak");
    }

    @Test
    void withATableExactlyItsRulesHold() throws IOException {
        Folder folder = Folder.of(temp, "rooms", ROOMS, "events", COURSES, "rules", "rule,for,value,when,weight");
        assertThat(InForce.line(folder.read())).isEqualTo("none");

        Instance instance = folder.with(
                        "rules",
                        "rule,for,value,when,weight\nMax Days,A,2.0,Mon 10:00,Required\nisolated,all groups,,,3.0")
                .read();

        assertThat(InForce.line(instance)).isEqualTo("max-days (required), isolated (weight 3)");
        Use use = instance.rules().get(0);
        assertThat(List.of(use.value(), use.when(0), use.when(1), use.source()))
                .containsExactly(2, 2, 0, "rules.csv, row 2");
    }

    @Test
    void aCodeThatRepeatsMeansEachGroupsOwnClass() throws IOException {
        Instance instance = Folder.of(
                        temp,
                        "rooms",
                        ROOMS,
                        "events",
                        COURSES,
                        "rules",
                        "rule,for~different-days,M; L~same-time,M~avoid,M (B)")
                .read();

        assertThat(instance.rules())
                .map(use -> Arrays.toString(use.listed(Labels.Kind.EVENT)))
                .containsExactly("[0, 1, 4]", "[2, 3, 4]", "[0, 1, 2, 3]", "[2, 3]");
    }

    @Test
    void aLongPauseIsABreakExceptInThePapersProblem() throws IOException {
        Folder folder = Folder.of(temp, "rooms", ROOMS, "week", WEEK, "enrolments", "student,event~s,A");
        assertThat(slots(folder)).containsExactly(true, true, true);
        assertThat(InForce.line(folder.read())).startsWith("last-slot");

        assertThat(slots(folder.with("rules", "rule\nthree-in-a-row"))).containsExactly(true, true, false, true);
        assertThat(
                        slots(
                                folder.with(
                                        "week",
                                        "day,start,end,break\nMon,9:00,10:00,\nMon,10:00,10:10,yes\nMon,10:10,11:00,\nMon,14:00,15:00,")))
                .containsExactly(true, false, true, true);
    }

    private static List<Boolean> slots(Folder folder) throws IOException {
        Instance instance = folder.read();
        return IntStream.range(0, instance.slots()).mapToObj(instance::hasSlot).toList();
    }
}
