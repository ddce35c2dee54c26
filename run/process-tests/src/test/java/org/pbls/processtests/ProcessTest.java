package org.pbls.processtests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that start processes: each has its own working, temporary and deploy folder. */
abstract class ProcessTest {
    static final Path ROOT = Path.of(System.getProperty("pbls.root"));
    static final Path SCRIPT = ROOT.resolve("run/pbls");
    static final Path BUNDLES = ROOT.resolve("run/dist/target/pbls/pbls/lib/bundles");
    static final Path SMALL = ROOT.resolve("instances/pbls-small.tim");
    static final Path OUTSIDE = ROOT.resolve("run/process-tests/src/test/fixtures/outside");
    static final Path RELEASE_1 = ROOT.resolve("run/process-tests/src/test/fixtures/release-1");

    /** It can be completed but never reaches penalty 0, so a run lasts until it is stopped. */
    static final Path LARGE = crowdedInstance();

    /** These processes live for seconds, too briefly for the optimising compiler to pay. */
    static final String QUICK_JVM = "-XX:TieredStopAtLevel=1";

    final Map<String, String> environment = new HashMap<>();
    private final List<Child> children = new ArrayList<>();

    @TempDir
    Path work;

    @TempDir
    Path tmp;

    @TempDir
    Path logs;

    @BeforeEach
    void isolate() {
        environment.put("TMPDIR", tmp.toString());
        environment.put("PBLS_DEPLOY", work.resolve("deploy").toString());
        environment.put("JAVA_OPTS", QUICK_JVM);
        environment.put("MAVEN_OPTS", QUICK_JVM);
    }

    @AfterEach
    void endChildren() throws InterruptedException {
        for (Child child : children) {
            child.process().destroyForcibly().waitFor();
        }
    }

    /** 400 events in 10 rooms. Each of 9 students has 41 of them, which cannot all avoid the last slots. */
    private static Path crowdedInstance() {
        StringBuilder text = new StringBuilder("400 10 0 9\n" + "1\n".repeat(10));
        for (int student = 0; student < 9; student++) {
            text.append("0\n".repeat(41 * student)).append("1\n".repeat(41)).append("0\n".repeat(359 - 41 * student));
        }
        try {
            return Files.writeString(ROOT.resolve("run/process-tests/target/crowded.tim"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of the material that is kept beside the checkout; the test is skipped without it. */
    static Path shared(String path) {
        Path file = ROOT.resolveSibling("shared").resolve(path);
        assumeTrue(Files.exists(file), "../shared/" + path + " is absent: the public benchmarks are not ours to ship");
        return file;
    }

    /** Finds a program on the path; the test is skipped without it. */
    static Path installed(String program) {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(":"))
                .map(bin -> Path.of(bin, program))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent(), program + " is not installed");
        return found.orElseThrow();
    }

    Child pbls(Object... arguments) throws IOException {
        return start(Stream.concat(Stream.of(SCRIPT), Arrays.stream(arguments)).toArray());
    }

    Child start(Object... command) throws IOException {
        Path out = Files.createTempFile(logs, "out", "");
        Path err = Files.createTempFile(logs, "err", "");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .directory(work.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        Child child = new Child(builder.start(), out, err);
        children.add(child);
        return child;
    }
}
