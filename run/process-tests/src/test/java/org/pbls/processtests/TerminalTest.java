package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TerminalTest extends TmuxTest {
    private static final String LIVE_LINE = "\\d s +\\d+% +penalty \\d+ .*improving\\s*$";

    @Test
    void theShellCompletesShowsProgressAndSurvivesCtrlC() throws Exception {
        open("");
        see(PROMPT);
        tmux("send-keys", "sol", "Tab", "la", "Tab", "--sea", "Tab", "ar", "Tab", "--time 1h --out a.sln", "Enter");
        see("solve large.tim --search arda --time 1h");
        see(LIVE_LINE);
        tmux("send-keys", "C-c");
        assertThat(see("Saved to a.sln" + PROMPT)).doesNotContain("improving");

        tmux("send-keys", "while { true } { echo again }", "Enter");
        see("again\nagain\n");
        tmux("send-keys", "C-c");
        // Gogo does not wait for an echo that is under way, which may thus land after the prompt.
        see("\npbls>\\s*(again\\s*)*$");
        tmux("send-keys", "validate ~/large.tim a.sln", "Enter");
        see("Distance to feasibility +0" + PROMPT);
        tmux("send-keys", "C-d");
        see("exit code 0");
        assertThat(work.resolve(".pbls_history")).content().contains("validate ~/large.tim a.sln");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(work.resolve(".pbls_history"))))
                .isEqualTo("rw-------");
        assertThat(tmp).isEmptyDirectory();
    }

    @Test
    @Tag("long")
    void nothingTypedEndsTheShellOrItsRuns() throws Exception {
        List<String> names = List.of("a b.tim", "b;$x (1) 'q' & [#*].tim");
        for (String name : names) {
            Files.copy(SMALL, work.resolve(name));
        }
        open("");
        see(PROMPT);
        tmux("send-keys", "submit large.tim --endless --threads 1; pause 1", "Enter");
        see("paused.*" + PROMPT);
        for (String name : names) {
            for (String quote : List.of("", "'", "\"")) {
                tmux("send-keys", "clear", "Enter", "describe " + quote + name.charAt(0), "Tab", "Enter");
                see("Instance +" + Pattern.quote(name) + "(?s:.*)" + PROMPT);
                tmux("send-keys", "clear", "Enter");
                see("^\\s*pbls>\\s*$");
            }
        }
        for (String line : List.of("${", "(a [", "echo $(", "x = <<", "}{ )(", "\\", "stop 0")) {
            tmux("send-keys", line, "Tab", "Home", "Tab", "Enter", "C-c");
        }
        tmux("send-keys", "C-u", "f = { f }; f", "Enter");
        see("nested more than 200 deep" + PROMPT);
        tmux("send-keys", "refresh org.pbls.api", "Enter");
        see("refresh org.pbls.api would end this shell");

        tmux(
                "send-keys",
                "stop org.pbls.kem",
                "Tab",
                "; refresh; resolve; start org.pbls.kem",
                "Tab",
                "; status 1",
                "Enter");
        assertThat(see("kempe .* left(?s:.*)kempe .* joined" + PROMPT))
                .contains("Run 1, large.tim: paused")
                .doesNotContain("NullPointer", "could not be read");
    }

    @Test
    void ctrlCEndsASingleCommandWithItsResultSaved() throws Exception {
        open("solve large.tim --time 1h --out a.sln");
        see(LIVE_LINE);
        tmux("send-keys", "C-c");
        see("Saved to a.sln\nexit code 0");
        assertThat(work.resolve("a.sln")).content().hasLineCount(400);
    }

    @Test
    void ctrlCStopsFollowingButNotTheRunAndLeavingTheShellSavesIt() throws Exception {
        open("");
        see(PROMPT);
        tmux("send-keys", "submit large.tim --time 1h --preset paper --out a.sln", "Enter");
        see("Run 1 started.*" + PROMPT);
        tmux("send-keys", "fol", "Tab", "Tab", "Enter");
        see("follow 1 *\n.*" + LIVE_LINE);
        tmux("send-keys", "C-c");
        see("Run 1, large.tim: running(?s:.*)" + PROMPT);

        Files.createDirectory(work.resolve("deploy"));
        Files.writeString(work.resolve("deploy/junk.jar"), "some text");
        see("pbls: junk.jar is not in use: it is no jar" + PROMPT);
        tmux("send-keys", "Up", "Up");
        see("pbls> submit large.tim[^\n]*\\s*$");
        tmux("send-keys", "C-u", "C-d");

        see("run 1 ended with penalty \\d+ \\(cancelled\\); saved to a.sln\nexit code 0");
        assertThat(work.resolve("a.sln")).content().hasLineCount(400);
    }
}
