package org.pbls.frameworktests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;

/** Runs scripts as a user of the shell would, in a folder of the test's. {@code $small} names a small instance. */
record Gogo(CommandProcessor processor, Path folder) {
    static final Path ROOT = Path.of(System.getProperty("pbls.root")).normalize();

    record Outcome(int exitCode, String out, String err, Object value) {
        @SuppressWarnings("unchecked")
        Map<String, Object> figures() {
            assertThat(exitCode).as(err).isZero();
            return (Map<String, Object>) value;
        }

        /** The one line with which bad input was refused. */
        String refusal() {
            assertThat(exitCode).as(out + err).isEqualTo(2);
            assertThat(out).isEmpty();
            assertThat(err).hasLineCount(1).startsWith("pbls: ");
            return err.strip();
        }
    }

    Outcome run(String script) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (CommandSession session = processor.createSession(InputStream.nullInputStream(), out, err)) {
            session.currentDir(folder);
            session.put("small", ROOT.resolve("instances/pbls-small.tim"));
            session.put("medium", ROOT.resolve("instances/pbls-medium.tim"));
            Object value = null;
            try {
                value = session.execute(script);
            } catch (Exception e) {
                assertThat(e.getClass().getSimpleName()).as(e.toString()).isEqualTo("CommandFailed");
            }
            Integer exitCode = (Integer) session.get(".exitCode");
            return new Outcome(exitCode == null ? 0 : exitCode, out.toString(), err.toString(), value);
        }
    }
}
