package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DistributionTest extends ProcessTest {
    @Test
    void theArchiveGivesTheSameTimetableOnEveryInstalledJdk() throws Exception {
        Path folder = Files.createDirectory(work.resolve("any folder 100%"));
        start("tar", "-xzf", ROOT.resolve("run/dist/target/pbls.tar.gz"), "-C", folder)
                .exits(0);
        Path instance = folder.resolve("pbls/instances/pbls-medium.tim");
        pbls("solve", instance, "--moves", "20k", "--threads", 1, "--out", "expected.sln")
                .exits(0);
        assertThat(jdks()).isNotEmpty();
        for (Path jdk : jdks()) {
            environment.put("JAVA_HOME", jdk.toString());
            Child child = start(
                    folder.resolve("pbls/bin/pbls"),
                    "solve",
                    instance,
                    "--moves",
                    "20k",
                    "--threads",
                    1,
                    "--out",
                    "a.sln",
                    "--json");
            assertThat(child.exits(0).json().get("unplaced").asInt()).isZero();
            assertThat(child.err()).as(jdk.toString()).doesNotContainIgnoringCase("warning");
            assertThat(work.resolve("a.sln")).hasSameBinaryContentAs(work.resolve("expected.sln"));
            Files.delete(work.resolve("a.sln"));
        }
    }

    @Test
    void everyBundleWithAComponentIsShipped() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("bundles"))) {
            List<Path> jars = files.filter(file -> file.toString().matches(".*/target/pbls-[^/]*\\.jar"))
                    .toList();
            assertThat(jars).isNotEmpty().allSatisfy(path -> {
                try (JarFile jar = new JarFile(path.toFile())) {
                    if (jar.getManifest().getMainAttributes().getValue("Service-Component") != null) {
                        assertThat(List.of(BUNDLES, BUNDLES.resolveSibling("server")))
                                .as("add it to run/dist/pom.xml")
                                .anyMatch(folder -> Files.exists(folder.resolve(path.getFileName())));
                    }
                }
            });
        }
    }

    @Test
    void theScriptBuildsOnFirstUseAndAfterAChangeOnly() throws Exception {
        Path script = checkoutWithStandInForMaven();
        Path source = work.resolve("bundles/a/src/main/java/A.java");
        Child first = start(script, "x").exits(0);
        assertThat(first.out()).isEqualTo("ran x\n");
        assertThat(first.err()).contains("maven ran");

        write("bundles/a/src/test/java/ATest.java", "");
        assertThat(start(script).exits(0).err()).isEmpty();

        Files.delete(source);
        Files.setLastModifiedTime(source.getParent(), FileTime.fromMillis(System.currentTimeMillis() + 60_000));
        assertThat(start(script).exits(0).err()).contains("maven ran");

        write("bin/mvn", "#!/bin/sh\nexit 1\n");
        Child failed = start(script).exits(1);
        assertThat(failed.err()).contains("the build failed");
        assertThat(failed.out()).isEmpty();
    }

    private Path checkoutWithStandInForMaven() throws IOException {
        for (String file : List.of(
                "pom.xml",
                "bnd.bnd",
                "run/repository/pom.xml",
                "instances/catalogue.json",
                "instances/department/rooms.csv",
                "bundles/a/src/main/java/A.java")) {
            write(file, "");
        }
        write("run/dist/target/pbls/pbls/bin/pbls", "#!/bin/sh\necho ran \"$@\"\n");
        write("bin/mvn", "#!/bin/sh\necho maven ran\ntouch run/dist/target/pbls.tar.gz\n");
        environment.put("PATH", work.resolve("bin") + ":" + System.getenv("PATH"));
        return write("run/pbls", Files.readString(SCRIPT));
    }

    private Path write(String name, String content) throws IOException {
        Path file = work.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, content).toFile().setExecutable(true);
        return file;
    }

    /** This JDK, and those beside it that are new enough. */
    private static List<Path> jdks() throws IOException {
        Path ours = Path.of(System.getProperty("java.home")).toRealPath();
        try (Stream<Path> siblings = Files.list(ours.getParent())) {
            return siblings.filter(jdk -> !Files.isSymbolicLink(jdk) && version(jdk) >= 17)
                    .toList();
        }
    }

    private static int version(Path jdk) {
        try {
            Matcher version =
                    Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(jdk.resolve("release")));
            return version.find() ? Integer.parseInt(version.group(1)) : 0;
        } catch (IOException notAJdk) {
            return 0;
        }
    }
}
