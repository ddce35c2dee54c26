package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DepartmentTest extends ShellTest {
    private static final String BUDGET = " --moves 60k --threads 1 ";

    @BeforeEach
    void copyTheTemplate() {
        gogo.run("convert '" + Gogo.ROOT.resolve("instances/department") + "' dept")
                .figures();
    }

    @ParameterizedTest
    @ValueSource(strings = {"best", "paper"})
    void theTemplateIsSolvedInAssertModeWithItsPinKept(String preset) {
        gogo.run("solve dept --moves 10k --threads 1 --set engine.assert=true --weights 3,2,1 --out a.csv --preset "
                        + preset)
                .figures();

        assertThat(temp.resolve("a.csv")).content().contains("COLL,Department colloquium,Wed,11:00,12:00,Hall,");
        assertThat(gogo.run("explain dept a.csv").figures()).containsEntry("hardViolations", 0);
    }

    @Test
    void aTimFileComesBackFromTablesAndAWorkbookWithTheSameScore() {
        gogo.run("generate --kind itc2007 --shape small --out a.tim; solve a.tim --moves 2k --threads 1 --out a.sln");
        gogo.run("convert a.tim tables; convert tables a.xlsx; convert a.xlsx a.zip; convert a.zip b.tim")
                .figures();

        assertThat(gogo.run("validate b.tim a.sln").figures())
                .isEqualTo(gogo.run("validate a.tim a.sln").figures())
                .doesNotContainEntry("penalty", 0);
    }

    @Test
    void aTimetableWithMoreThanWasReadIsKeptBeforeItIsReplaced() throws IOException {
        gogo.run("convert '" + Gogo.ROOT.resolve("instances/faculty") + "' faculty")
                .figures();
        String edited = "event,day,start,room,remark\nMAT101,Mon,09:00,Great Hall,agreed\n";
        Files.writeString(temp.resolve("a.csv"), edited);

        gogo.run("solve faculty --moves 20k --threads 1 --from a.csv --out a.csv")
                .figures();
        Files.writeString(
                temp.resolve("b.csv"),
                Files.readString(temp.resolve("a.csv"))
                        .replaceFirst("(?m)^(BIO101,[^,]*),[^,]*,[^,]*,[^,]*,[^,]*", "$1,,,,"));

        assertThat(temp.resolve("a.csv.~1~")).hasContent(edited);
        assertThat(gogo.run("compare faculty a.csv b.csv").out())
                .contains("1 group affected: Biology 1")
                .doesNotContain("0 students");
    }

    @Test
    void convertSaysWhatTimCannotHold() throws IOException {
        assertThat(gogo.run("convert dept a.tim").refusal()).contains("5 days of 9 periods");
        Files.delete(temp.resolve("dept/week.csv"));

        assertThat(gogo.run("convert dept a.tim").out())
                .contains("cannot hold names", "teachers", "unavailable rooms", "pins", "meetings");
    }

    @Test
    void aResolveAfterARoomClosesMovesLittleAndCompareListsIt() throws IOException {
        gogo.run("solve dept" + BUDGET + "--out a.csv").figures();
        String day = Files.readAllLines(temp.resolve("a.csv")).stream()
                .filter(row -> row.contains(",Seminar 1,"))
                .findFirst()
                .orElseThrow()
                .split(",")[2];
        long displaced = Files.readAllLines(temp.resolve("a.csv")).stream()
                .filter(row -> row.matches(".*," + day + ",.*,Seminar 1,.*"))
                .count();
        edit("dept/rooms.csv", "Seminar 1,24,projector,", "Seminar 1,24,projector," + day);

        assertThat(gogo.run("explain dept a.csv").out()).contains("in Seminar 1, which is unavailable then");
        int moved = (Integer)
                gogo.run("solve dept" + BUDGET + "--from a.csv --stability 1000 --set engine.assert=true --out b.xlsx")
                        .figures()
                        .get("moved");

        assertThat((long) moved).isBetween(displaced, 3 * displaced);
        assertThat(gogo.run("compare a.csv b.xlsx").figures()).containsEntry("moved", (long) moved);
        assertThat(gogo.run("compare dept a.csv b.xlsx").out()).contains("Seminar 1", "students affected: S");
    }

    @Test
    void aTimetableOfChangedDataOrWithABrokenEditIsMended() throws IOException {
        gogo.run("solve dept" + BUDGET + "--out a.csv").figures();
        edit("dept/events.csv", "OPT3", "NEW3");
        edit("dept/enrolments.csv", "OPT3", "NEW3");
        edit("a.csv", "Wed,11:00,12:00,Hall", "Mon,09:00,10:00,Workshop");

        Gogo.Outcome outcome = gogo.run("solve dept" + BUDGET + "--from a.csv --stability 50 --out a.csv");

        assertThat(outcome.figures()).containsEntry("unplaced", 0).containsEntry("hardViolations", 0);
        assertThat(outcome.err()).contains("unknown event \"OPT3\"");
    }

    @Test
    void solveSaysWhatIsImpossibleAndPlacesTheRest() throws IOException {
        edit("dept/events.csv", "Lecturer C,computers", "Lecturer C,piano");

        Gogo.Outcome outcome = gogo.run("solve dept" + BUDGET + "--json");

        assertThat(outcome.exitCode()).isEqualTo(3);
        assertThat(outcome.err()).contains("cannot be complete: DB2 #1 needs piano");
        assertThat(outcome.out()).contains("\"unplaced\":2,", "\"hardViolations\":0");
    }

    @Test
    void aCalendarKeepsItsLocalTimesAcrossAChangeOfTheClocks() throws IOException {
        edit("dept/events.csv", "Department colloquium", "\"Talks; tea, and \\ END:VEVENT\"");
        String calendar =
                " --room Hall --term 2027-03-22..2027-04-09 --skip 2027-04-05..2027-04-09 --zone Europe/London --out a.ics";
        gogo.run("solve dept --moves 2k" + calendar).figures();

        assertThat(Files.readString(temp.resolve("a.ics")))
                .containsSubsequence(
                        "DTSTART:20270324T110000Z\r\nDTEND:20270324T120000Z\r\nSUMMARY:COLL Talks\\; tea\\, and \\\\ END:VEVENT\r\n",
                        "DTSTART:20270331T100000Z\r\nDTEND:20270331T110000Z\r\nSUMMARY:COLL")
                .doesNotContain("DTSTART:20270407");
        assertThat(gogo.run("solve dept --time 1h" + calendar.replace("Hall", "Hal"))
                        .refusal())
                .contains("nearest: Hall");
        assertThat(gogo.run("solve dept --time 1h --out a.ics").refusal()).contains("--student");
    }

    @Test
    void theInstanceIsNeverWrittenOver() {
        gogo.run("convert dept dept.xlsx").figures();

        assertThat(gogo.run("solve dept.xlsx --out dept.xlsx").refusal()).contains("is the instance");
        assertThat(gogo.run("solve dept --out dept/week.csv").refusal()).contains("one of its tables");
        assertThat(gogo.run("solve dept --out dept/Classes.csv").refusal()).contains("one of its tables");
        assertThat(gogo.run("convert dept.xlsx dept").refusal()).contains("is there already");
    }

    private void edit(String file, String before, String after) throws IOException {
        String text = Files.readString(temp.resolve(file));
        assertThat(text).contains(before);
        Files.writeString(temp.resolve(file), text.replace(before, after));
    }
}
