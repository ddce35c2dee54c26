package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests in a real terminal, which a tmux server of the test's own provides. */
abstract class TmuxTest extends ProcessTest {
    static final String PROMPT = "\npbls>\\s*$";

    @BeforeEach
    void prepare() throws IOException {
        installed("tmux");
        Files.copy(LARGE, work.resolve("large.tim"));
        environment.put("HOME", work.toString());
    }

    @AfterEach
    void endTmux() throws Exception {
        if (Files.exists(logs.resolve("socket"))) {
            tmux("kill-server");
        }
    }

    void open(String arguments) throws Exception {
        String line = "trap : INT; \"$0\" " + arguments + "; echo exit code $?; read line";
        tmux("-f", "/dev/null", "new-session", "-d", "-x", 160, "-y", 200, "sh", "-c", line, SCRIPT);
    }

    /** Waits for the screen to match, and returns it. */
    String see(String regex) throws Exception {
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

    String tmux(Object... arguments) throws Exception {
        Stream<Object> server = Stream.of("tmux", "-S", logs.resolve("socket"));
        return start(Stream.concat(server, Arrays.stream(arguments)).toArray())
                .exits(0)
                .out();
    }
}
