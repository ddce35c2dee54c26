package org.pbls.fet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pbls.model.Labels.Kind.EVENT;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pbls.api.InputException;
import org.pbls.io.memory.Allowance;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;

class FetInstancesTest {
    private static final String PLAIN =
            FetFile.of("T0 G0 x2; T0 G0 +; T1 off; Z Law lab", "").text();

    private final Path file;

    FetInstancesTest(@TempDir Path folder) {
        file = folder.resolve("a.fet");
    }

    private Ours read(String text, String... ignore) throws IOException {
        return Ours.of(Files.writeString(file, text), ignore);
    }

    private AbstractThrowableAssert<?, ?> refusalOf(String text, String... ignore) {
        return assertThatThrownBy(() -> read(text, ignore)).isInstanceOf(InputException.class);
    }

    private static int lineOf(String text, String part) {
        return (int) text.substring(0, text.indexOf(part) + 1).lines().count();
    }

    @Test
    void activeActivitiesBecomeEventsAndSplitOnesMeetings() throws IOException {
        Ours ours = read(PLAIN);
        Instance instance = ours.instance();

        assertThat(IntStream.range(0, instance.events())
                        .mapToObj(event -> instance.labels().name(EVENT, event)))
                .containsExactly("Art (1)", "Art (1)", "Law (4)");
        assertThat(IntStream.range(0, 3).map(instance::length)).containsExactly(2, 1, 1);
        assertThat(IntStream.range(0, 3).map(instance::size)).containsExactly(20, 20, 10);
        assertThat(instance.needsRoom(0)).isFalse();
        assertThat(instance.clashingWith(0)).containsExactly(1);
        assertThat(ours.notes()).isEmpty();
    }

    @Test
    void anotherModeIsRefusedUnlessItIsIgnored() throws IOException {
        String terms = PLAIN.replace("Official", "Terms");

        refusalOf(terms).hasMessageContainingAll("the mode Terms", "--ignore Terms");
        assertThat(read(terms, "terms").notes()).singleElement().asString().contains("ignored", "the mode Terms");
        refusalOf(PLAIN.replace("<Mode>Official</Mode>", "").replace("6.8.5", "5.44.0-morocco-40"))
                .hasMessageContaining("the mode morocco-40");
        refusalOf(PLAIN.replace("6.8.5", "4.2.8")).hasMessageContaining("only 5 and 6 are read");
    }

    @Test
    void activeKindsThatAreNotKnownAreRefusedWithTheirCounts() throws IOException {
        String text = FetFile.of("T0", "Moon; Moon; Sun; Star Active=false; TeachersMaxGapsPerDay Max_Gaps=0")
                .text();

        refusalOf(text)
                .hasMessageContaining("ConstraintMoon (2), ConstraintSun (1);")
                .hasMessageNotContaining("Star");
        refusalOf(text, "Moon").hasMessageContaining("ConstraintSun (1)").hasMessageNotContaining("Moon");
        assertThat(read(text, "moon,ConstraintSun").instance().rules()).hasSize(1);
        Ours without = read(text, "Moon,Sun", "TeachersMaxGapsPerDay", "Comet");
        assertThat(without.instance().rules()).isEmpty();
        assertThat(without.notes().get(0))
                .contains("ConstraintMoon (2), ConstraintSun (1), ConstraintTeachersMaxGapsPerDay (1)");
        assertThat(without.notes().get(1)).contains("--ignore Comet has no effect");
    }

    @Test
    void aPartThatIsNotKnownOrMakesNoSenseIsRefusedWithItsLine() {
        Map.of(
                        "TeachersMaxGapsPerDay Max_Gaps=1 Number_of_Exceptions=2", "not known: Number_of_Exceptions",
                        "TeachersMaxGapsPerDay Max_Gaps=few", "Max_Gaps must be a whole number",
                        "TeachersMaxGapsPerDay 101% Max_Gaps=1", "from 0 to 100",
                        "TeachersMaxGapsPerDay", "has no Max_Gaps",
                        "TeacherMaxGapsPerDay Teacher_Name=T9 Max_Gaps=1", "T9")
                .forEach((constraint, why) ->
                        refusalOf(FetFile.of("T0", constraint).text()).hasMessageContainingAll("a.fet, line ", why));
    }

    @Test
    void anIdThatNoActivityHasIsPassedOverWithANote() throws IOException {
        Ours ours =
                read(FetFile.of("T0; T1", "ActivitiesSameStartingDay ids=1,7,2").text());

        assertThat(ours.instance().rules().get(0).events()).containsExactly(0, 1);
        assertThat(ours.notes()).singleElement().asString().contains("no activity has the id 7");
    }

    @Test
    void aLeastNumberOfZeroAsksForNothing() throws IOException {
        String constraints = """
                SubjectPreferredRooms Subject=Art rooms=R0,R2;
                TeachersMinDaysPerWeek Minimum_Days_Per_Week=0;
                StudentsMinRestingHours Minimum_Resting_Hours=0;
                StudentsMinHoursDaily Minimum_Hours_Daily=0 Allow_Empty_Days=false;
                StudentsMinGapsBetweenBuildingChanges Min_Gaps_Between_Building_Changes=0;
                ActivitiesOccupyMinTimeSlotsFromSelection ids=1,2 slots=0.* Min_Number_of_Occupied_Time_Slots=0;
                ActivitiesMinSimultaneousInSelectedTimeSlots ids=1,2 slots=0.* Min_Number_of_Simultaneous_Activities=0
                """;

        assertThat(read(FetFile.of("T0 Z; T0 Z", constraints).text()).instance().rules())
                .isEmpty();
    }

    @Test
    void aListOfPreferredRoomsMeansThoseRoomsWhateverTheirNames() throws IOException {
        String text = FetFile.of("T0", "SubjectPreferredRooms 50% Subject=Art rooms=R0,R1")
                .text();

        for (String named : List.of(text.replace("R0", "a;b").replace("R1", "c|d"), text.replace("R2", "R0; R1"))) {
            Instance instance = read(named).instance();
            assertThat(IntStream.of(0, 1, FetFile.ROOMS)
                            .map(room -> Score.of(instance, Assignment.of(new int[] {0}, new int[] {room}))
                                    .penalty()))
                    .containsExactly(0, 0, 500);
        }
    }

    @Test
    void olderSpellingsMeanTheSame() throws IOException {
        String older = FetFile.of("T0 lab; T1", "SubjectSubjectTagPreferredRoom Subject=Art Subject_Tag=lab Room=R2")
                .text()
                .replace("Activity_Tag", "Subject_Tag")
                .replaceAll("</?(Day|Hour)>", "")
                .replace("6.8.5", "5.2.0");

        Instance instance = read(older).instance();

        assertThat(instance.slots()).isEqualTo(FetFile.DAYS * FetFile.HOURS);
        assertThat(instance.allowedRooms(0)).containsExactly(2);
        assertThat(instance.needsRoom(1)).isFalse();
    }

    @Test
    void brokenXmlIsRefusedWithItsLine() {
        refusalOf(PLAIN.replace("</Teachers_List>", "</Teachers>"))
                .hasMessageContaining("line " + lineOf(PLAIN, "</Teachers_List>") + ": it is not well-formed XML");
        refusalOf("").hasMessageContaining("a.fet");
        refusalOf("<html/>").hasMessageContaining("not a FET file");
    }

    @Test
    void noEntityIsLoadedOrExpanded() throws IOException {
        Path other = Files.writeString(file.resolveSibling("other.txt"), "Official");
        Path dtd = Files.writeString(file.resolveSibling("other.dtd"), "<!ENTITY e \"Official\">");
        for (String type : List.of(
                "[<!ENTITY e SYSTEM \"" + other.toUri() + "\">]",
                "SYSTEM \"" + dtd.toUri() + "\"",
                "[<!ENTITY e \"Official\">]")) {
            refusalOf(PLAIN.replace("<fet ", "<!DOCTYPE fet " + type + "><fet ").replace("Official", "&e;"))
                    .hasMessageContaining("line 3")
                    .hasMessageContaining("entit");
        }
        assertThat(read(PLAIN.replace("<fet ", "<!DOCTYPE FET><fet "))
                        .instance()
                        .events())
                .isEqualTo(3);
    }

    @Test
    void whatConstraintsListCountsAgainstTheMemory() throws IOException {
        String text = FetFile.of("T0;".repeat(500), "ActivitiesPreferredTimeSlots Subject=Art slots=0.0;".repeat(500))
                .text();
        long before = Allowance.limitTo(5 << 20);
        try {
            assertThat(read(text, "ActivitiesPreferredTimeSlots").instance().events())
                    .isEqualTo(500);
            refusalOf(text).hasMessageContaining("more than 5 MB of memory");
        } finally {
            Allowance.limitTo(before);
        }
    }

    @Test
    void depthAndSizeHaveLimits() throws IOException {
        assertThat(read(PLAIN.replace("</fet>", "<a>".repeat(31) + "</a>".repeat(31) + "</fet>"))
                        .instance()
                        .events())
                .isEqualTo(3);
        refusalOf(PLAIN.replace("</fet>", "<a>".repeat(32))).hasMessageContaining("more than 32 deep");

        try (RandomAccessFile large = new RandomAccessFile(file.toFile(), "rw")) {
            large.setLength(Xml.MOST_BYTES + 1);
        }
        assertThatThrownBy(() -> Ours.of(file))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("(?s).*(larger than 64 MB|memory).*");
    }
}
