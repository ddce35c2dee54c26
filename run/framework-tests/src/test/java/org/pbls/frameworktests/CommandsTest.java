package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest extends ShellTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "validate",
                "components",
                "describe",
                "generate",
                "bench",
                "report",
                "explain",
                "compare",
                "export",
                "convert",
                "serve"
            })
    void eachHasHelpWithAnExampleAndAllItsOptionsInTheManual(String name) throws IOException {
        StringBuilder manual = new StringBuilder();
        for (String page : List.of("commands", "experiments", "spreadsheets", "explain", "exports", "server")) {
            manual.append(Files.readString(Gogo.ROOT.resolve("docs/" + page + ".md")));
        }
        String help = gogo.run("pbls:" + name + " --help").out();
        assertThat(help).contains("Usage: " + name, "Example:\n" + name + " ");
        assertThat(manual)
                .contains(Pattern.compile("--[a-z]+")
                        .matcher(help)
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    @Test
    void theDocumentedCommandsMakeOurInstances() throws IOException {
        Files.createDirectory(temp.resolve("instances"));
        List<MatchResult> commands = Pattern.compile("`run/pbls (generate .* --out (\\S+))`")
                .matcher(Files.readString(Gogo.ROOT.resolve("instances/README.md")))
                .results()
                .toList();
        assertThat(commands).hasSize(3).allSatisfy(command -> {
            gogo.run(command.group(1));
            assertThat(temp.resolve(command.group(2))).hasSameBinaryContentAs(Gogo.ROOT.resolve(command.group(2)));
        });
    }

    @Test
    void aGeneratedItc2007FileHasItsShapeAndItsPerfectTimetable() {
        gogo.run("generate --kind itc2007 --events 500 --students 50 --out a.tim --solution a.sln");
        assertThat(gogo.run("describe a.tim").figures())
                .containsAllEntriesOf(Map.of("kind", "itc2007", "events", 500, "rooms", 13, "students", 50));
        assertThat(gogo.run("validate a.tim a.sln").figures()).containsEntry("penalty", 0);
    }

    @Test
    void aGeneratedUniversityKeepsItsRulesAndExplainRefutesOneMore() {
        gogo.run("generate --kind university --events 120 --out campus --solution a.csv");

        assertThat(gogo.run("validate campus a.csv").figures()).containsEntry("hardViolations", 0);
        assertThat(gogo.run("explain campus").figures()).containsEntry("findings", List.of());
        assertThat(gogo.run("explain campus --rule 'max-days:for=P1Y1a,value=1,weight=required'")
                        .out())
                .contains("max-days 1", "cannot be kept for group P1Y1a");
        assertThat(gogo.run("generate --groups 30 --out a.tim").refusal()).contains("--kind university");
    }

    @Test
    void probeTakesTheOptionsForReading() throws IOException {
        Path tables = Files.createDirectory(temp.resolve("tables"));
        Files.writeString(tables.resolve("rooms.csv"), "Saal,capacity\nHall,50\n");
        Files.writeString(tables.resolve("events.csv"), "event,groups,meetings\nALG,7A,3\n");

        assertThat(gogo.run("probe ns1 tables --time 10ms --column 'Saal=room'").out())
                .contains("ns1 has no faults");
    }

    @Test
    void probeGivesTheComponentItsOwnCheckedParameters() {
        String probe = "probe tabu $small --time 10ms --set ";
        long ofFew = (Long) gogo.run(probe + "'tabu.candidates=10'").figures().get("accepted");
        long ofMany =
                (Long) gogo.run(probe + "'tabu.candidates=1000'").figures().get("accepted");
        assertThat(ofFew).isGreaterThan(5 * ofMany);

        assertThat(gogo.run(probe + "'tabu.candidates=0'").refusal()).contains("tabu.candidates=0", "1 to");
        assertThat(gogo.run(probe + "'tabu.tenur=1'").refusal()).contains("tabu.tenure");
        assertThat(gogo.run(probe + "'annealing.cooling=2'").refusal()).contains("only its parameters");
    }

    @Test
    void componentsTellsTheRangesThatValuesAreCheckedAgainst() {
        assertThat(gogo.run("components --json").out().replace('"', '\''))
                .containsPattern("'mobility','type':'double','default':'[^']*','min':0.01,'max':0.95,'description'")
                .containsPattern("'candidates','type':'int','default':'[^']*','min':1,'max':1000000,'description'")
                .containsPattern("'weight','type':'double','default':'[^']*','min':0.0,'description'");
        assertThat(gogo.run("components").out()).containsPattern("tabu.candidates +int +\\d+ +1 to 1000000 ");
        assertThat(gogo.run("solve $medium --set annealing.mobility=2").refusal())
                .contains("must be 0.01 to 0.95");
        assertThat(gogo.run("solve $medium --set tabu.patience=0").refusal()).contains("must be at least 1");
    }

    @Test
    void describeGivesNoRangeOverNobody() throws IOException {
        Files.writeString(temp.resolve("a"), "1 1 0 0  1");
        assertThat(gogo.run("describe a").out()).containsPattern("Events per student +-\n");
    }

    @Test
    void describeCountsWhatIsInTheFile() throws IOException {
        Files.writeString(temp.resolve("a"), "4 1 0 2  1  1 1 0 0  0 1 1 0");
        assertThat(gogo.run("describe a").figures())
                .containsEntry("enrolments", 4L)
                .containsEntry("studentsPerEvent", Map.of("min", 0, "mean", 1.0, "max", 2))
                .containsEntry("conflictDensity", 2.0 / 6)
                .containsEntry("eventsWithoutStudents", 1L)
                .containsEntry("eventsWithoutRoom", 1L)
                .doesNotContainKey("published");
    }

    @Test
    void benchGivesTheResultsOfSolveForEachSeed() {
        String budget = " $medium --moves 10k --threads 1";
        int first =
                (Integer) gogo.run("(solve" + budget + " --seed 4) get penalty").value();
        int second =
                (Integer) gogo.run("(solve" + budget + " --seed 5) get penalty").value();
        assertThat(gogo.run("((bench" + budget + " --seed 4 --seeds 2 --out e) get results) get 0")
                        .figures())
                .containsEntry("best", Math.min(first, second))
                .containsEntry("mean", (first + second) / 2.0);
    }

    @Test
    void benchRefusesABadFileBeforeItsFirstRun() {
        assertThat(gogo.run("bench $medium missing.tim --time 1h").refusal()).contains("missing.tim");
    }

    @Test
    void takesAPatternForSeveralFiles() {
        gogo.run("generate --shape small --out a.tim; generate --shape small --out b.tim");
        assertThat(gogo.run("bench *.tim --seeds 1 --moves 1k --out e").out()).contains("\na ", "\nb ");
    }

    @Test
    void badInputEndsAScript() {
        assertThat(gogo.run("describe missing.tim; generate --out a.tim").refusal())
                .contains("missing.tim");
        assertThat(temp).isEmptyDirectory();
    }

    @Test
    void saysWhenTheFilesAreTheWrongWayRoundOrDoNotMatch() {
        gogo.run("generate --shape small --out a.tim --solution a.sln");
        assertThat(gogo.run("validate a.sln a.tim").refusal()).contains("a.sln: expected an instance");
        assertThat(gogo.run("validate $medium a.sln").refusal()).contains("a.sln, line 100:", "another instance");
        assertThat(gogo.run("validate a.tim .").refusal()).contains("it is a folder");
    }

    @Test
    void aFilesNameAndContentCannotSteerTheTerminal() throws IOException {
        Path file = Files.writeString(temp.resolve("a\u001b[2J.tim"), "\u001b]0;title\u0007");
        assertThat(gogo.run("describe *.tim").refusal())
                .contains(file.toString().replace("\u001b", "\\u001B"))
                .doesNotContainPattern("\\p{Cc}");
    }
}
