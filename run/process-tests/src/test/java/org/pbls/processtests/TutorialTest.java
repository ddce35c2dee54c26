package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Follows docs/tutorial.md as a reader would. Its {@code sh} blocks run in a system shell, and its {@code pbls>} lines
 * are typed into a real terminal, where the lines under them must appear, give or take the figures.
 */
@Tag("long")
class TutorialTest extends TmuxTest {
    @Test
    void theTutorialWorksAsWritten() throws Exception {
        Files.createSymbolicLink(work.resolve("run"), ROOT.resolve("run"));
        Files.createSymbolicLink(work.resolve("instances"), ROOT.resolve("instances"));
        open("");
        see(PROMPT);
        String block = "";
        int steps = 0;
        for (String line : Files.readAllLines(ROOT.resolve("docs/tutorial.md"))) {
            if (line.startsWith("```")) {
                block = line.substring(3);
            } else if (block.equals("sh")) {
                start("sh", "-c", line).exits(0);
                steps++;
            } else if (block.equals("console") && line.startsWith("pbls> ")) {
                see(PROMPT);
                tmux("send-keys", "-l", line.substring("pbls> ".length()) + "\n");
                see(Pattern.quote(line) + " *\n(?s:.*)pbls>\\s*$");
                steps++;
            } else if (block.equals("console") && !line.isBlank() && !line.equals("...")) {
                see(givingOrTakingFigures(line));
            }
        }

        assertThat(steps).isGreaterThan(10);
        assertThat(work.resolve("hop/target").toFile().list((folder, name) -> name.endsWith(".jar")))
                .containsExactly("hop.jar");
    }

    private static String givingOrTakingFigures(String line) {
        return Arrays.stream(line.strip().split(" +"))
                .map(word -> word.matches("[\\d.]+[kMG%]?[,.:]?") ? "\\S+" : Pattern.quote(word))
                .collect(Collectors.joining(" +"));
    }
}
