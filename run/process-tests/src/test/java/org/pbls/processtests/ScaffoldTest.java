package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.pbls.repository.Repository;

/** Builds what the archive scaffolds, with plain Maven. Isolated, as one test leaves another API in the local repository. */
@Tag("long")
@Isolated
class ScaffoldTest extends ProcessTest {
    @Test
    void aSearchAndAControllerSolveTogether() throws Exception {
        OutsideProject search = OutsideProject.scaffolded(this, "search", "new");
        assertThat(search.deploy()).contains("Tests run: 1, Failures: 0");
        assertThat(OutsideProject.scaffolded(this, "controller", "kick").deploy())
                .contains("Tests run: 1, Failures: 0");

        String options = "--search new --set new.moves=500 --controller kick --set kick.moves=2000 --shakes all"
                + " --moves 20k --threads 1 --json";
        Child solve = search.pbls("-c", "solve '" + LARGE + "' " + options);
        assertThat(solve.exits(0).json().get("search").asText()).isEqualTo("new");
        assertThat(solve.json().get("controller").asText()).isEqualTo("kick");
        assertThat(solve.json().get("iterations").asInt()).isBetween(5, 10);
        assertThat(solve.err()).doesNotContain("pbls: ");
    }

    @Test
    void aRuleIsSoundAndIsLowered() throws Exception {
        OutsideProject rule = OutsideProject.scaffolded(this, "rule", "brief");
        assertThat(rule.deploy()).contains("Tests run: 2, Failures: 0");

        assertThat(rule.pbls("probe", "brief", SMALL, "--time", "10ms").exits(0).out())
                .contains("brief has no faults")
                .doesNotContain("never cost");
        rule.pbls("solve", SMALL, "--moves", "50k", "--threads", "1", "--out", "plain.sln")
                .exits(0);
        Child plain = rule.pbls("validate", SMALL, "plain.sln", "--rule", "brief", "--json");
        Child ruled = rule.pbls("solve", SMALL, "--moves", "50k", "--threads", "1", "--rule", "brief", "--json");
        assertThat(ruled.exits(0).json().at("/rules/brief").asInt(Integer.MAX_VALUE))
                .isLessThan(plain.exits(0).json().at("/rules/brief").asInt());
    }

    @Test
    void aProjectSeesWhatAnUpgradeInPlaceAddsToTheApi() throws Exception {
        Path user = Files.writeString(work.resolve("User.java"), "class User extends org.pbls.api.Later {}");
        OutsideProject project = OutsideProject.plugin(this, "user", user);
        assertThat(project.mvn("compile").exits(1).out()).contains("class Later");

        Path later = Files.writeString(work.resolve("Later.java"), "package org.pbls.api; public class Later {}");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, later.toString()))
                .isZero();
        Path api = Files.copy(BUNDLES.resolve("pbls-api-1.0.0.jar"), work.resolve("api.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(api)) {
            Files.copy(work.resolve("Later.class"), jar.getPath("org/pbls/api/Later.class"));
        }
        byte[] pom = Files.readAllBytes(ROOT.resolve("run/repository/src/main/poms/pbls-api.pom"));
        new Repository(project.archive().resolve("maven"))
                .publish(
                        "pbls-api",
                        List.of(
                                new Repository.Part("", "pom", pom),
                                new Repository.Part("", "jar", Files.readAllBytes(api))));

        project.mvn("compile").exits(0);
    }
}
