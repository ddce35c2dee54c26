package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RuleOptionTest extends ShellTest {
    /** One event cannot be on three days, so every timetable lacks two. */
    private static final String TWO_SHORT = " --rule 'min-days:for=E0,value=3,";

    @BeforeEach
    void generate() {
        gogo.run("generate --shape small --out a.tim --solution a.sln").figures();
    }

    @Test
    void everyCommandThatScoresCountsTheRule() {
        for (String command : new String[] {
            "validate a.tim a.sln",
            "explain a.tim a.sln",
            "export a.tim a.sln --out a.html",
            "solve a.tim --moves 5k --weights 0,0,0"
        }) {
            assertThat(gogo.run(command + TWO_SHORT + "weight=7'").figures())
                    .as(command)
                    .containsEntry("penalty", 14)
                    .containsEntry("rules", Map.of("min-days", 14))
                    .doesNotContainKey("brokenRules");
            Gogo.Outcome required = gogo.run(command + TWO_SHORT + "required' --json");
            assertThat(required.exitCode()).as(command).isEqualTo(3);
            assertThat(required.out()).contains("\"brokenRules\":{\"min-days\":2}");
        }
        assertThat(gogo.run("validate a.tim a.sln").figures()).containsEntry("rules", Map.of());
    }

    @Test
    void reportsNameTheRulesInForceAndThoseThatAreBroken() {
        Gogo.Outcome solved = gogo.run("solve a.tim --moves 5k --weights 0,0,0" + TWO_SHORT + "required'");

        assertThat(solved.err()).contains("Rules in force: min-days (required)");
        assertThat(solved.out())
                .containsPattern("required rule min-days broken +2")
                .doesNotContain("last slot");
        assertThat(gogo.run("describe a.tim --rule isolated").out()).contains("isolated (weight 1)");
    }

    @Test
    void aMistakeIsRefusedWithTheNearestNames() {
        assertThat(gogo.run("solve a.tim --rule isolatd").refusal()).contains("nearest: isolated");
        assertThat(gogo.run("solve a.tim --rule 'isolated:for=SS1'").refusal())
                .contains("--rule: isolated, for: unknown", "nearest: S1");
        assertThat(gogo.run("solve a.tim --rule 'min-days:value=few'").refusal())
                .contains("the rule min-days takes a whole number");
    }

    @Test
    void aSwapAddsAndRemovesRules() {
        Object id = gogo.run("submit a.tim --endless --threads 1" + TWO_SHORT + "required'")
                .figures()
                .get("id");
        try {
            assertThat(gogo.run("swap " + id + " --add isolatd").refusal()).contains("nearest: isolated");
            assertThat(gogo.run("swap " + id + " --add isolated --remove min-days --json")
                            .out())
                    .containsPattern("\"rules\":\\{\"isolated\":\\d+}")
                    .doesNotContain("brokenRules");
        } finally {
            gogo.run("cancel " + id + "; delete " + id);
        }
    }
}
