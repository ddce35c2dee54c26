package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;

class DeployTest extends ProcessTest {
    @Test
    void deployedBundlesAreThereForTheFirstCommandAndBadOnesAreNamed() throws Exception {
        Path folder = Files.createDirectory(work.resolve("my plug-ins, new"));
        environment.put("PBLS_DEPLOY", folder.getFileName().toString());
        writeNeighbourhood(folder, "mine", "");
        writeNeighbourhood(folder, "needy", ",org.example.missing");
        Files.writeString(folder.resolve("junk.jar"), "no jar");
        Child child = pbls("solve", SMALL, "--neighbourhoods", "mine", "--moves", "5k", "--json")
                .exits(0);
        assertThat(child.json().at("/neighbourhoods/0").asText()).isEqualTo("mine");
        assertThat(child.err().lines())
                .anyMatch(line -> line.contains("junk.jar is not in use: it is no jar"))
                .anyMatch(line -> line.contains("needy.jar") && line.contains("org.example.missing"))
                .noneMatch(line -> line.contains("\tat ") || line.contains("mine.jar"));
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void aBundleDroppedInLaterJoinsARunningSolve() throws Exception {
        Child child = pbls("solve", LARGE, "--neighbourhoods", "all", "--time", "1h", "--json")
                .awaitErr("improving");
        writeNeighbourhood(Files.createDirectory(work.resolve("deploy")), "latecomer", "");
        child.awaitErr("latecomer").process().destroy();
        // Stopped without --out, the run is still kept.
        assertThat(Path.of(child.exits(0).json().get("out").asText())).content().hasLineCount(400);
    }

    @Test
    void bundlesAreUpdatedAndInstalledAfterACleanerHasEmptiedTheTemporaryFolder() throws Exception {
        Path folder = Files.createDirectory(work.resolve("deploy"));
        writeNeighbourhood(folder, "mine", "");
        Child child = pbls("solve", LARGE, "--neighbourhoods", "all", "--time", "1h", "--threads", 1)
                .awaitErr("improving");

        Path storage = tmp.toFile()
                .listFiles((parent, name) -> name.startsWith("pbls-framework"))[0]
                .toPath();
        Files.move(storage, logs.resolve("cleaned"));
        start("rm", "-r", logs.resolve("cleaned")).exits(0);
        Child.await("the folder to be written again", () -> Files.exists(storage.resolve("cache.lock")));
        writeNeighbourhood(folder, "mine", ",org.pbls.api.solver");
        child.awaitErr("mine.jar started");
        writeNeighbourhood(folder, "more", "");

        assertThat(child.awaitErr("more (org.example.more 1.0.0) joined").err())
                .contains("mine (org.example.mine 1.0.0) joined")
                .doesNotContain("Exception", "not in use");
    }

    @Test
    void aDeployFolderThatIsAFileIsRefused() throws Exception {
        Files.createFile(work.resolve("deploy"));
        assertThat(pbls("components").exits(2).err()).hasLineCount(1).contains("PBLS_DEPLOY must name a folder");
    }

    /** Writes the built-in NS4 as a bundle of another name. */
    static void writeNeighbourhood(Path folder, String name, String moreImports) throws IOException {
        try (JarFile source = new JarFile(BUNDLES.resolve("pbls-ns4-1.0.0.jar").toFile())) {
            Manifest manifest = source.getManifest();
            manifest.getMainAttributes().putValue("Bundle-SymbolicName", "org.example." + name);
            String imports = manifest.getMainAttributes().getValue("Import-Package");
            manifest.getMainAttributes().putValue("Import-Package", imports + moreImports);
            try (JarOutputStream jar =
                    new JarOutputStream(Files.newOutputStream(folder.resolve(name + ".jar")), manifest)) {
                for (JarEntry entry : source.stream()
                        .filter(e -> !e.getName().startsWith("META-INF"))
                        .toList()) {
                    byte[] bytes = source.getInputStream(entry).readAllBytes();
                    jar.putNextEntry(new JarEntry(entry.getName()));
                    jar.write(
                            entry.getName().endsWith(".xml")
                                    ? new String(bytes)
                                            .replace("\"ns4\"", "\"" + name + "\"")
                                            .getBytes()
                                    : bytes);
                }
            }
        }
    }
}
