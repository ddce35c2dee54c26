package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.service.component.annotations.Component;

/** Holds the public packages against the jars of release 1. */
class ReleasedApiTest extends ProcessTest {
    /** Every jar that the release had. One that is new since then has nothing to break. */
    static Stream<String> released() {
        return Stream.of(RELEASE_1.toFile().list((folder, name) -> name.endsWith(".jar")))
                .map(name -> name.replace(".jar", ""));
    }

    @ParameterizedTest
    @MethodSource("released")
    void noPublicPackageBreaksOrGrowsWithoutANewVersion(String bundle) throws Exception {
        try (Jar today = new Jar(shipped(bundle))) {
            assertThat(faults(today, bundle)).isEmpty();
        }
    }

    @Test
    void aClassThatHasGoneIsABreak() throws Exception {
        try (Jar broken = new Jar(shipped("pbls-api"))) {
            broken.remove("org/pbls/api/Names.class");
            assertThat(faults(broken, "pbls-api")).contains("org.pbls.api org.pbls.api.Names: REMOVED");
        }
    }

    @Test
    void aPluginThatWasCompiledAgainstRelease1Runs() throws Exception {
        buildPlugin(Files.createDirectory(work.resolve("deploy")).resolve("old.jar"));
        Files.writeString(work.resolve("ten.count"), "10");
        Child child = pbls("-c", """
                solve ten.count --construction old-first-fit --controller old-loop --search old-descent \\
                    --neighbourhoods old-hop --moves 100k --threads 1 --out ten.days
                old:call""").exits(0);
        assertThat(child.out())
                .containsPattern("Complete timetable, penalty +0")
                .endsWith("DONE true\n");
        assertThat(work.resolve("ten.days")).content().matches("(E\\d \\w{3}\n){10}");
    }

    private static File shipped(String bundle) {
        return BUNDLES.resolve("../../maven/org/pbls/" + bundle + "/1-SNAPSHOT")
                .toFile()
                .listFiles((folder, name) -> name.matches(".*\\d\\.jar"))[0];
    }

    private static List<String> faults(Jar today, String bundle) throws Exception {
        List<String> faults = new ArrayList<>();
        try (Jar released = new Jar(RELEASE_1.resolve(bundle + ".jar").toFile());
                Processor reporter = new Processor()) {
            for (Baseline.Info info : new Baseline(reporter, new DiffPluginImpl()).baseline(today, released, null)) {
                addBreaks(info.packageDiff, "", faults);
                if (info.mismatch) {
                    faults.add(info.packageName + " needs the version " + info.suggestedVersion);
                }
                if (info.packageDiff.getDelta() != Delta.ADDED
                        && info.newerVersion.getMajor() != info.olderVersion.getMajor()) {
                    faults.add(info.packageName + " has a version that released plug-ins do not accept");
                }
            }
        }
        return faults;
    }

    private static void addBreaks(Diff diff, String owner, List<String> faults) {
        String name = (owner + " " + diff.getName()).strip();
        if (diff.getDelta() == Delta.REMOVED && !diff.getType().name().equals("VERSION")) {
            faults.add(name + ": " + diff.getDelta());
        } else if (diff.getDelta() == Delta.MAJOR) {
            faults.add(name + " has a breaking change");
            diff.getChildren().forEach(child -> addBreaks(child, name, faults));
        }
    }

    private void buildPlugin(Path target) throws Exception {
        Path classes = Files.createDirectory(work.resolve("classes"));
        List<File> path = Stream.of(
                        RELEASE_1.resolve("pbls-model.jar"),
                        RELEASE_1.resolve("pbls-api.jar"),
                        Path.of(Component.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI()))
                .map(Path::toFile)
                .toList();
        String[] arguments = {
            "--release",
            "17",
            "-implicit:none",
            "-d",
            classes.toString(),
            "-cp",
            path.stream().map(File::toString).collect(Collectors.joining(File.pathSeparator)),
            RELEASE_1.resolve("plugin/old/Plugins.java").toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        try (Builder bnd = new Builder()) {
            bnd.addClasspath(classes.toFile());
            bnd.addClasspath(path);
            bnd.setProperty("Bundle-SymbolicName", "old");
            bnd.setProperty("Private-Package", "old");
            bnd.build().write(target.toFile());
            assertThat(bnd.getErrors()).isEmpty();
        }
    }
}
