package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In a real terminal, which a tmux server of the test's own provides. */
class TerminalTest extends ProcessTest {
    private static final String PROMPT = "\npbls>\\s*$";
    private static final String LIVE_LINE = "\\d s +\\d+% +penalty \\d+ .*improving\\s*$";

    @BeforeEach
    void prepare() throws IOException {
        assumeInstalled("tmux");
        Files.copy(LARGE, work.resolve("large.tim"));
        environment.put("JAVA_OPTS", "-Duser.home=" + work);
    }

    @AfterEach
    void endTmux() throws Exception {
        if (Files.exists(logs.resolve("socket"))) {
            tmux("kill-server");
        }
    }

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
        see(PROMPT);
        tmux("send-keys", "validate large.tim a.sln", "Enter");
        see("Distance to feasibility +0" + PROMPT);
        tmux("send-keys", "C-d");
        see("exit code 0");
        assertThat(work.resolve(".pbls_history")).content().contains("validate large.tim a.sln");
        assertThat(tmp).isEmptyDirectory();
    }

    @Test
    void ctrlCEndsASingleCommandWithItsResultSaved() throws Exception {
        open("solve large.tim --time 1h --out a.sln");
        see(LIVE_LINE);
        tmux("send-keys", "C-c");
        see("Saved to a.sln\nexit code 0");
        assertThat(work.resolve("a.sln")).content().hasLineCount(400);
    }

    private void open(String arguments) throws Exception {
        String line = "trap : INT; \"$0\" " + arguments + "; echo exit code $?; read line";
        tmux("-f", "/dev/null", "new-session", "-d", "-x", 120, "-y", 50, "sh", "-c", line, SCRIPT);
    }

    /** Waits for the screen to match, and returns it. */
    private String see(String regex) throws Exception {
        Pattern pattern = Pattern.compile(regex);
        for (int tries = 0; ; tries++) {
            String screen = tmux("capture-pane", "-p");
            if (pattern.matcher(screen).find()) {
                return screen;
            }
            assertThat(tries).as("waiting for %s in%n%s", regex, screen).isLessThan(400);
            Thread.sleep(100);
        }
    }

    private String tmux(Object... arguments) throws Exception {
        Stream<Object> server = Stream.of("tmux", "-S", logs.resolve("socket"));
        return start(Stream.concat(server, Arrays.stream(arguments)).toArray())
                .exits(0)
                .out();
    }
}
