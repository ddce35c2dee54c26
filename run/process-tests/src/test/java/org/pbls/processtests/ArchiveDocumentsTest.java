package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** What a reader finds in the unpacked archive. */
class ArchiveDocumentsTest {
    private static final Path ARCHIVE = ProcessTest.BUNDLES.getParent().getParent();

    @Test
    void everyLinkLeadsToAFileAndAHeadingOfTheArchive() throws IOException {
        List<Path> pages = files(".md")
                .filter(page ->
                        !page.startsWith(ARCHIVE.resolve("notices")) && !page.startsWith(ARCHIVE.resolve("javadoc")))
                .toList();
        assertThat(pages).contains(ARCHIVE.resolve("README.md"), ARCHIVE.resolve("docs/commands.md"));
        for (Path page : pages) {
            for (String link : Contract.found("\\]\\((?!https?:)([^)]+)\\)", Files.readString(page))) {
                String[] parts = link.split("#");
                Path target = parts[0].isEmpty()
                        ? page
                        : page.resolveSibling(parts[0]).normalize();
                assertThat(target).as("%s in %s", link, page).exists().startsWith(ARCHIVE);
                if (parts.length > 1) {
                    assertThat(anchorsOf(target)).as("%s in %s", link, page).contains(parts[1]);
                }
            }
        }
    }

    @Test
    void theReadmesCommandsAreThereAndNeedNoBuild() throws IOException {
        String readme = Files.readString(ARCHIVE.resolve("README.md"));
        assertThat(readme).doesNotContain("mvn ");
        assertThat(Contract.found("(\\w+/pbls)[ `]", readme))
                .isNotEmpty()
                .allSatisfy(command -> assertThat(ARCHIVE.resolve(command)).isExecutable());
    }

    @Test
    void everyClassOfALibraryHasItsNotice() throws IOException {
        Set<String> listed = Contract.found("`([a-z0-9.]+)`", Files.readString(ARCHIVE.resolve("NOTICES.md")));
        listed.add("org.pbls");
        Set<String> packages = new TreeSet<>();
        for (Path path : files(".jar").toList()) {
            try (JarFile jar = new JarFile(path.toFile())) {
                jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.matches("(?!META-INF).*/.*\\.class"))
                        .forEach(name ->
                                packages.add(name.replaceFirst("[^/]*$", "").replace('/', '.')));
            }
        }
        assertThat(packages).contains("org.apache.commons.csv.");
        assertThat(packages)
                .filteredOn(name -> listed.stream().noneMatch(prefix -> name.startsWith(prefix + ".")))
                .isEmpty();
        assertThat(ARCHIVE.resolve("notices/commons-csv/META-INF/NOTICE.txt")).isNotEmptyFile();
    }

    @Test
    void theApiComesWithItsSourcesAndAPomThatStandsAlone() throws IOException {
        assertThat(files(".pom")).isNotEmpty().allSatisfy(pom -> {
            assertThat(pom).content().doesNotContain("<parent>", "${");
            assertThat(Path.of(pom.toString().replaceFirst("\\.pom$", "-sources.jar")))
                    .exists();
            assertThat(entriesOf(pom.toString().replaceFirst("\\.pom$", ".jar")))
                    .contains("META-INF/MANIFEST.MF")
                    .noneMatch(name -> name.startsWith("META-INF/maven/"));
        });
        assertThat(entriesOf("-sources.jar")).contains("org/pbls/api/Workspace.java", "org/pbls/model/Move.java");
    }

    @Test
    void theExamplesAreThereAndUseOnlyThePublicApi() throws IOException {
        List<Path> sources = files(".java")
                .filter(file -> file.startsWith(ARCHIVE.resolve("examples")))
                .toList();
        assertThat(sources)
                .map(file -> String.valueOf(file.getFileName()))
                .contains("Tabu.java", "LateAcceptance.java");
        for (Path source : sources) {
            assertThat(Contract.found("import (?:static )?org\\.pbls\\.(\\w+)", Files.readString(source)))
                    .isSubsetOf("api", "model");
        }
    }

    @Test
    @DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "a quick build makes no Javadoc")
    void theJavadocHasThePublicPackagesOnly() throws IOException {
        assertThat(Files.readAllLines(ARCHIVE.resolve("javadoc/element-list")))
                .contains("org.pbls.model", "org.pbls.api.solver", "org.pbls.probe", "org.pbls.embed")
                .allMatch(name -> name.matches("org\\.pbls\\.(model|api.*|probe|embed)"));
        assertThat(ARCHIVE.resolve("javadoc/org/pbls/api/Workspace.html"))
                .content()
                .contains("A safe point");
        assertThat(entriesOf("-javadoc.jar")).contains("org/pbls/api/Workspace.html");
    }

    private static Set<String> entriesOf(String ending) throws IOException {
        Set<String> names = new TreeSet<>();
        for (Path path : files(ending).toList()) {
            try (JarFile jar = new JarFile(path.toFile())) {
                jar.stream().map(JarEntry::getName).forEach(names::add);
            }
        }
        return names;
    }

    private static Stream<Path> files(String ending) throws IOException {
        try (Stream<Path> all = Files.walk(ARCHIVE)) {
            return all.filter(file -> file.toString().endsWith(ending)).toList().stream();
        }
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return Contract.found("(?m)^#+ (.*)", Files.readString(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
