package org.pbls.experiments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.pbls.io.json.Figures;
import org.pbls.io.text.Text;

/** The computer and the JVM that a run was made on. */
final class Machine {
    private static final Figures THIS_ONE = new Figures()
            .put("cpu", cpu())
            .put("cores", Runtime.getRuntime().availableProcessors())
            .put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"))
            .put("jvm", System.getProperty("java.vm.name") + " " + Runtime.version());

    private Machine() {}

    static Figures figures() {
        return THIS_ONE;
    }

    static String describe(Figures machine) {
        return machine.text("cpu") + ", " + Text.plural(machine.number("cores").longValue(), "core") + ", "
                + machine.text("os") + ", " + machine.text("jvm");
    }

    /** Java has no word for it; Linux and Windows each have their own. */
    private static String cpu() {
        String fallback = Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), "unknown CPU");
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException | UncheckedIOException e) {
            return fallback;
        }
    }
}
