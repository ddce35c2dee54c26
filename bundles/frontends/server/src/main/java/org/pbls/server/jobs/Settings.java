package org.pbls.server.jobs;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.api.solver.Budget;
import org.pbls.io.files.Formats;
import org.pbls.io.files.OutputFile;
import org.pbls.io.json.Figures;
import org.pbls.io.options.Quantities;
import org.pbls.text.TextFiles;

/**
 * The server's limits.
 *
 * @param cores the search threads that may run at once, which is also the most for one job
 * @param uploadBytes the largest request
 * @param queueLength the most jobs that have not ended
 * @param jobTime the longest search of one job
 * @param streams the most open event streams
 * @param jobBytes the most memory that one job may be estimated to need
 * @param fileBytes the most memory that reading or writing one instance or timetable may be estimated to need
 * @param filesAtOnce how many requests may do such work at a time
 */
public record Settings(
        int cores,
        long uploadBytes,
        int queueLength,
        Duration jobTime,
        int streams,
        long jobBytes,
        long fileBytes,
        int filesAtOnce) {
    private static final String VERSION = "1";
    private static final int MOST_STREAMS = 150;

    /** With less than this for each, one file at a time gets all that files have of the heap. */
    private static final long AMPLE_FILE_BYTES = 256L << 20;

    private static final String TEMPLATE = """
            # The server's limits. Each is at its default while its line is a comment. Changes take effect at the next start.
            version = 1
            # The length of a request. Whether its content fits in memory depends on the heap, which JAVA_OPTS=-Xmx sets.
            #uploadMegabytes = 64
            #queueLength = 1000
            #jobTime = 24h
            #streams = 50
            # By default, half of the heap divided by the cores.
            #jobMegabytes = 512
            """;

    /** Reads the settings file, having written it if it is not there. */
    public static Settings in(Path file, int cores) {
        return in(file, cores, Runtime.getRuntime().maxMemory());
    }

    /** Of the heap, half is for the jobs, a third for files, and the rest for the server itself. */
    static Settings in(Path file, int cores, long heap) {
        if (!Files.exists(file)) {
            OutputFile.replace(file, TEMPLATE);
        }
        Properties values = new Properties();
        try (Reader text = TextFiles.open(file)) {
            values.load(text);
            List<String> known =
                    List.of("version", "uploadMegabytes", "queueLength", "jobTime", "streams", "jobMegabytes");
            for (String key : values.stringPropertyNames()) {
                if (!known.contains(key)) {
                    throw Names.unknown("setting", key, known);
                }
            }
            if (!values.getProperty("version", VERSION).strip().equals(VERSION)) {
                throw new InputException("it was written by a later pbls; this one reads version " + VERSION);
            }
            int heapMegabytes = (int) Math.min(Integer.MAX_VALUE, heap >> 20);
            long jobMegabytes =
                    number(values, "jobMegabytes", Math.max(1, heapMegabytes / 2 / cores), Integer.MAX_VALUE);
            long forFiles = heap / 3;
            long fileBytes = Math.max(forFiles / 2, Math.min(forFiles, AMPLE_FILE_BYTES));
            return new Settings(
                    cores,
                    (long) number(values, "uploadMegabytes", 64, 2_000) << 20,
                    number(values, "queueLength", 1_000, 100_000),
                    Objects.requireNonNull(Budget.ofTime(Quantities.time(values.getProperty("jobTime", "24h")))
                            .time()),
                    number(values, "streams", 50, MOST_STREAMS),
                    Math.min(jobMegabytes, heapMegabytes) << 20,
                    fileBytes,
                    (int) (forFiles / fileBytes));
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + Formats.reason(e), e);
        } catch (InputException | IllegalArgumentException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    public Figures figures() {
        return new Figures()
                .put("threads", cores)
                .put("uploadBytes", uploadBytes)
                .put("queueLength", queueLength)
                .put("jobSeconds", jobTime.toSeconds())
                .put("streams", streams)
                .put("jobBytes", jobBytes)
                .put("fileBytes", fileBytes);
    }

    private static int number(Properties values, String key, int usual, int most) {
        String text = values.getProperty(key, String.valueOf(usual)).strip();
        if (!text.matches("\\d{1,10}") || Long.parseLong(text) < 1 || Long.parseLong(text) > most) {
            throw new InputException(key + " must be a whole number from 1 to " + most + ", not \"" + text + "\"");
        }
        return Integer.parseInt(text);
    }
}
