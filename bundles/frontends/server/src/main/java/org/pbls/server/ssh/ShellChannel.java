package org.pbls.server.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.ExitCallback;
import org.apache.sshd.server.Signal;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.jspecify.annotations.Nullable;
import org.pbls.hosting.Console;

/** One SSH channel: a single command, a script on its input, or the interactive shell. */
final class ShellChannel implements Command {
    private static final int OUR_FAULT = 1;
    private static final int LONGEST_SCRIPT = 1 << 20;

    private final Console console;
    private final Path folder;
    private final Optional<String> command;
    private InputStream in = InputStream.nullInputStream();
    private OutputStream out = OutputStream.nullOutputStream();
    private OutputStream err = OutputStream.nullOutputStream();
    private Optional<ExitCallback> onExit = Optional.empty();
    private volatile @Nullable Thread thread;

    ShellChannel(Console console, Path folder, Optional<String> command) {
        this.console = console;
        this.folder = folder;
        this.command = command;
    }

    @Override
    public void setInputStream(InputStream stream) {
        in = stream;
    }

    @Override
    public void setOutputStream(OutputStream stream) {
        out = stream;
    }

    @Override
    public void setErrorStream(OutputStream stream) {
        err = stream;
    }

    @Override
    public void setExitCallback(ExitCallback callback) {
        onExit = Optional.of(callback);
    }

    @Override
    public void start(ChannelSession channel, Environment environment) {
        Thread own = new Thread(() -> serve(environment), "pbls ssh");
        own.setDaemon(true);
        thread = own;
        own.start();
    }

    /** The connection has gone. That ends the session's commands, but no job. */
    @Override
    public void destroy(ChannelSession channel) {
        Thread own = thread;
        if (own != null) {
            own.interrupt();
        }
    }

    private void serve(Environment environment) {
        int exitCode = OUR_FAULT;
        try {
            exitCode = run(environment);
            out.flush();
            err.flush();
        } catch (IOException connectionHasGone) {
            // There is nobody left to tell.
        } finally {
            int code = exitCode;
            onExit.ifPresent(callback -> callback.onExit(code));
        }
    }

    private int run(Environment environment) throws IOException {
        String terminal = environment.getEnv().get(Environment.ENV_TERM);
        if (command.isEmpty() && terminal != null) {
            Console.Screen screen = new Console.Screen(
                    terminal,
                    () -> size(environment, Environment.ENV_COLUMNS, 80),
                    () -> size(environment, Environment.ENV_LINES, 24),
                    resized -> environment.addSignalListener((channel, signal) -> resized.run(), Signal.WINCH));
            return console.interact(screen, folder, in, out);
        }
        String script = command.isPresent() ? command.get() : new String(in.readNBytes(LONGEST_SCRIPT), UTF_8);
        return terminal == null
                ? console.run(script, folder, in, out, err)
                : console.run(script, folder, in, new Returning(out), new Returning(err));
    }

    private static int size(Environment environment, String key, int usual) {
        String text = environment.getEnv().getOrDefault(key, "");
        return text.matches("[1-9]\\d{0,3}") ? Integer.parseInt(text) : usual;
    }

    /** A client with a terminal leaves it to us to return the cursor at each line's end. */
    private static final class Returning extends OutputStream {
        private final OutputStream target;

        Returning(OutputStream target) {
            this.target = target;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            target.write(new String(bytes, offset, length, StandardCharsets.ISO_8859_1)
                    .replace("\n", "\r\n")
                    .getBytes(StandardCharsets.ISO_8859_1));
        }

        @Override
        public void flush() throws IOException {
            target.flush();
        }
    }
}
