package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A process that a test started, with its output in files. */
record Child(Process process, Path outFile, Path errFile) {
    /** Only turns a hang into a failure. */
    private static final int PATIENCE_SECONDS = 120;

    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    static void await(String what, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline).as("waiting for " + what).isNegative();
            Thread.sleep(50);
        }
    }

    Child ended() throws InterruptedException {
        await("the process to end", () -> !process.isAlive());
        return this;
    }

    /** Waits for the end, and checks the exit code. */
    Child exits(int code) throws InterruptedException {
        ended();
        assertThat(process.exitValue()).as(out() + err()).isEqualTo(code);
        return this;
    }

    Child awaitErr(String text) throws InterruptedException {
        await(text, () -> !process.isAlive() || err().contains(text));
        assertThat(err()).contains(text);
        return this;
    }

    String out() {
        return read(outFile);
    }

    String err() {
        return read(errFile);
    }

    /** Fails unless standard output is one JSON object and nothing else. */
    JsonNode json() {
        return parse(out());
    }

    List<JsonNode> jsonLines() {
        return out().lines().map(Child::parse).toList();
    }

    static JsonNode parse(String text) {
        try {
            JsonNode node = JSON.readTree(text);
            assertThat(node.isObject()).as(text).isTrue();
            return node;
        } catch (IOException e) {
            throw new AssertionError("not JSON: " + text, e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
