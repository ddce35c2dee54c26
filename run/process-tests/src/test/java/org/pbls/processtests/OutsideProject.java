package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A user's Maven project, which sees only Maven Central and the unpacked archive. All of a test's projects share one
 * archive and the test's deploy folder. Maven takes seconds, so tag such a test {@code long}.
 */
record OutsideProject(ProcessTest test, String name) {
    /** Awkward on purpose, as its path ends up in a URL in XML. */
    private static final String ARCHIVE_IN = "R&D 100%";

    /** What {@code scaffold} writes. */
    static OutsideProject scaffolded(ProcessTest test, String kind, String name) throws Exception {
        OutsideProject project = new OutsideProject(test, name);
        project.pbls("scaffold", kind, name, project.folder()).exits(0);
        return project;
    }

    /** A plug-in with the scaffold's POM, and these Java files in place of its example and test. */
    static OutsideProject plugin(ProcessTest test, String name, Path... sources) throws Exception {
        OutsideProject project = scaffolded(test, "search", name);
        Files.move(project.folder().resolve("src"), project.folder().resolve("example"));
        for (Path source : sources) {
            project.write("src/main/java/" + source.getFileName(), Files.readString(source));
        }
        return project;
    }

    Path folder() {
        return test.work.resolve("my " + name);
    }

    /** The folder with {@code bin} and {@code maven}, unpacked on first use. */
    Path archive() throws Exception {
        Path parent = test.work.resolve(ARCHIVE_IN);
        if (!Files.exists(parent)) {
            Path packed = ProcessTest.ROOT.resolve("run/dist/target/pbls.tar.gz");
            test.start("tar", "-xzf", packed, "-C", Files.createDirectory(parent))
                    .exits(0);
        }
        return parent.resolve("pbls");
    }

    Path write(String path, String text) throws IOException {
        Path file = folder().resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Runs Maven to its end. One at a time, as all fetch the same snapshots into one local repository. */
    Child mvn(Object... arguments) throws Exception {
        synchronized (OutsideProject.class) {
            return start(Stream.of("mvn", "-B", "-f", folder()), arguments).ended();
        }
    }

    /** Runs a script in the project's folder, to its end. It may call Maven. */
    Child shell(String script) throws Exception {
        synchronized (OutsideProject.class) {
            return test.start("sh", "-ec", "cd \"$0\"\n" + script, folder()).ended();
        }
    }

    /** Builds the bundle, which must give no warning, and copies it to the deploy folder. Returns what Maven printed. */
    String deploy() throws Exception {
        String log = mvn("package").exits(0).out();
        assertThat(log).doesNotContain("WARNING");
        Files.copy(
                folder().resolve("target/" + name + ".jar"),
                Files.createDirectories(test.work.resolve("deploy")).resolve(name + ".jar"),
                StandardCopyOption.REPLACE_EXISTING);
        return log;
    }

    /** Starts the archive's pbls. */
    Child pbls(Object... arguments) throws Exception {
        return start(Stream.of(archive().resolve("bin/pbls")), arguments);
    }

    private Child start(Stream<Object> command, Object... arguments) throws IOException {
        return test.start(Stream.concat(command, Arrays.stream(arguments)).toArray());
    }
}
