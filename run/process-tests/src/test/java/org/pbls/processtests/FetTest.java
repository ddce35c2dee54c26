package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A FET file through the commands and the server. */
class FetTest extends ProcessTest {
    private static final Path SCHOOL = ROOT.resolve("instances/school.fet");

    /** Four meetings in three days cost 95% of a conflict, and all else can be had. */
    private static final int BEST = 950;

    @Test
    void aResultScoresTheSameInEveryFormatAndAsTables() throws Exception {
        Files.copy(SCHOOL, work.resolve("a.fet"));

        List<JsonNode> results = pbls("-c", """
                solve a.fet --moves 30k --threads 1 --out r.fet --json
                each [csv xlsx html sln] { export a.fet r.fet --out r.$it --json }
                export a.fet r.fet --out r.ics --group 7a --term 2027-01-11..2027-01-13 --zone Europe/London --json
                each [fet csv xlsx sln] { validate a.fet r.$it --json }
                convert a.fet tables --json
                validate tables r.csv --json
                solve a.fet --from r.fet --moves 1 --threads 1 --ignore ActivityEndsStudentsDay --json
                """).exits(0).jsonLines().stream()
                .filter(result -> result.has("penalty"))
                .toList();

        assertThat(results).hasSize(12).allSatisfy(result -> {
            assertThat(result.get("penalty").asInt()).isEqualTo(BEST);
            assertThat(result.get("hardViolations").asInt()).isZero();
        });
        assertThat(results.get(11).get("moved").asInt()).isZero();
        assertThat(results.get(11).get("notes").toString())
                .contains("ignored", "ConstraintActivityEndsStudentsDay (1)");
        assertThat(work.resolve("r.html")).content(StandardCharsets.UTF_8).contains("Salle 1", "Physics (5)");
        assertThat(work.resolve("r.ics")).content(StandardCharsets.UTF_8).contains("Français", "20270112T090000");
    }

    @Test
    @Tag("long")
    void theServerKeepsTheFileOverARestartAndServesItLocked() throws Exception {
        Served first = Served.start(this, "--cores", 1);
        String job = first.submit("instance", SCHOOL, "moves", "30k");
        String other = first.submit("instance", SMALL, "moves", "1k");
        first.awaitState(job, "done");
        first.awaitState(other, "done");
        first.child().process().destroyForcibly().waitFor();

        Served second = Served.start(this, "--cores", 1);
        Served.Reply reply = second.get(job + "/timetable?format=fet");

        assertThat(reply.type()).startsWith("application/xml");
        assertThat(reply.text()).startsWith(Files.readString(SCHOOL).split("</Time_Constraints_List>", -1)[0]);
        JsonNode score = pbls("validate", SCHOOL, Files.writeString(work.resolve("r.fet"), reply.text()), "--json")
                .exits(0)
                .json();
        assertThat(score.get("penalty").asInt()).isEqualTo(BEST);
        assertThat(second.get(other + "/timetable?format=fet").problem(400)).contains("only if its instance is one");
    }
}
