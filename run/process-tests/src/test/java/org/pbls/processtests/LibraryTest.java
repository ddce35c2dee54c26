package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Follows the archive's docs/library.md, with nothing changed but the archive's path. */
@Tag("long")
class LibraryTest extends ProcessTest {
    private final OutsideProject project = new OutsideProject(this, "application");

    @BeforeEach
    void writeTheProject() throws Exception {
        Files.createSymbolicLink(work.resolve("pbls"), project.archive());
        project.write("pom.xml", block("xml"));
        project.write("src/main/java/Solve.java", block("java"));
        environment.put("JAVA_TOOL_OPTIONS", QUICK_JVM + " -Djava.io.tmpdir=" + tmp);
    }

    @Test
    void theExampleEndsWithTheTimetableThatTheCommandGives() throws Exception {
        Child example = project.shell(block("sh")).exits(0);

        Child command =
                project.pbls("-c", "solve pbls/instances/faculty --moves 200k --threads 1 --out week.csv --json");
        assertThat(example.out())
                .endsWith("feasible true, penalty " + command.exits(0).json().get("penalty") + "\n");
        assertThat(project.folder().resolve("week.csv")).hasSameTextualContentAs(work.resolve("week.csv"));
    }

    @Test
    void anApplicationAddsComponentsAndClosesWithNothingLeft() throws Exception {
        OutsideProject.scaffolded(this, "search", "drift").deploy();
        project.write("src/main/java/Host.java", Files.readString(OUTSIDE.resolve("Host.java")));
        project.mvn("compile", "dependency:copy-dependencies").exits(0);

        Path older = Files.createDirectories(work.resolve("older/lib/bundles"));
        Files.copy(RELEASE_1.resolve("pbls-api.jar"), older.resolve("pbls-api-1.0.0.jar"));

        Path target = project.folder().resolve("target");
        assertThat(target.resolve("dependency").toFile().list()).hasSize(5);
        String classPath = target.resolve("classes") + ":" + target.resolve("dependency/*");
        Child host = start("java", "-cp", classPath, "Host", project.archive(), LARGE, "deploy/drift.jar");
        assertThat(host.exits(0).out())
                .containsSubsequence(
                        "refused: pbls cannot start: nowhere/lib/bundles is missing",
                        "pbls-api-1.0.0.jar is of another version",
                        "refused: " + LARGE + " cannot start",
                        "cleaned true",
                        "refused: absent.tim: cannot be read",
                        "read back true",
                        "refused: unknown local search",
                        "refused: the run failed: local search broken",
                        "not 2.0 at Host.",
                        "same output true",
                        "run CANCELLED",
                        "refused: this pbls is closed");
        assertThat(work.resolve("week.html")).isNotEmptyFile();
        assertThat(tmp).isDirectoryNotContaining("glob:**/pbls-*");
    }

    private String block(String language) throws Exception {
        String page = Files.readString(project.archive().resolve("docs/library.md"));
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(page);
        assertThat(block.find()).as(language).isTrue();
        return block.group(1).replace("/opt/pbls", work.resolve("pbls").toString());
    }
}
