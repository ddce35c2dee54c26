package org.pbls.fet;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What FET's own program makes of a file.
 *
 * @param result the folder of the timetable that it made, if it made one
 * @param said its output, which is empty if it searched in vain
 */
record FetCl(Optional<Path> result, String said) {

    private static final Duration LONGEST = Duration.ofSeconds(60);
    private static final Pattern TOTAL = Pattern.compile("Total soft conflicts: ([\\d.]+)");

    static void assumeInstalled() {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "fet-cl"))),
                "fet-cl is not installed; Debian's package is fet");
    }

    static FetCl on(Path file) throws IOException, InterruptedException {
        return run(file, Duration.ofSeconds(3));
    }

    /** For where a refusal is likely, as it then never ends. It completes one of these files in about 30 ms. */
    static FetCl briefly(Path file) throws IOException, InterruptedException {
        return run(file, Duration.ofMillis(120));
    }

    /** The patience is processor time, so that a busy machine makes no refusal. */
    private static FetCl run(Path file, Duration patience) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(file.toAbsolutePath().getParent(), "fet");
        Path log = folder.resolve("log");
        List<String> command = new ArrayList<>(List.of(
                "fet-cl", "--inputfile=" + Files.copy(file, folder.resolve("it.fet")), "--outputdir=" + folder));
        Stream.of("statistics", "dayshorizontal", "daysvertical", "timehorizontal", "timevertical")
                .forEach(pages -> command.add("--writetimetables" + pages + "=false"));
        Stream.of(10, 11, 12, 20, 21, 22).forEach(seed -> command.add("--randomseeds" + seed + "=" + seed));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            process.getOutputStream().close();
            Instant deadline = Instant.now().plus(LONGEST);
            while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                if (process.info().totalCpuDuration().orElse(Duration.ZERO).compareTo(patience) > 0) {
                    return new FetCl(Optional.empty(), "");
                }
                if (Instant.now().isAfter(deadline)) {
                    throw new IOException("fet-cl neither ends nor works on " + file);
                }
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        return new FetCl(
                Optional.of(folder.resolve("timetables/it"))
                        .filter(result -> Files.exists(result.resolve("it_activities.xml"))),
                Files.readString(log).strip());
    }

    boolean accepts() {
        return result.isPresent();
    }

    /** Returns one of the files that it wrote, such as activities.xml. */
    Path file(String name) {
        return result.orElseThrow().resolve("it_" + name);
    }

    /** Returns its total of soft conflicts, in our points. */
    int points() throws IOException {
        String total = TOTAL.matcher(Files.readString(file("soft_conflicts.txt")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        return (int) Math.round(Double.parseDouble(total) * Constraint.POINTS);
    }
}
