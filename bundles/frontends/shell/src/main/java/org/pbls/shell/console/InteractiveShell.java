package org.pbls.shell.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandProcessor;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.ExternalTerminal;
import org.pbls.hosting.Console;
import org.pbls.shell.background.Notices;
import org.pbls.shell.command.ExitCode;

/** Reads lines of Gogo script from a terminal, with history, highlighting and completion, and runs them. */
final class InteractiveShell {
    private static final int MOST_FAILURES = 100;

    private InteractiveShell() {}

    static int runOnSystemTerminal(CommandProcessor processor, Commands commands, Notices notices) throws IOException {
        // JLine finds its terminal providers through the context class loader.
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Terminal.class.getClassLoader());
        try (Terminal terminal =
                TerminalBuilder.builder().name("pbls").system(true).dumb(true).build()) {
            return run(terminal, Path.of("").toAbsolutePath(), processor, commands, notices);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    static int runOnRemoteTerminal(
            Console.Screen screen,
            Path folder,
            InputStream in,
            OutputStream out,
            CommandProcessor processor,
            Commands commands,
            Notices notices)
            throws IOException {
        // This one is plain Java: it turns Ctrl-C into a signal and echoes as a pseudo-terminal would.
        try (Terminal terminal = new ExternalTerminal("pbls", screen.type(), in, out, UTF_8)) {
            Runnable measure = () -> terminal.setSize(
                    new Size(screen.columns().getAsInt(), screen.rows().getAsInt()));
            measure.run();
            screen.onResize().accept(() -> {
                measure.run();
                terminal.raise(Terminal.Signal.WINCH);
            });
            return run(terminal, folder, processor, commands, notices);
        }
    }

    /** Returns at {@code exit}, at the end of the input, or when its thread is interrupted. */
    private static int run(
            Terminal terminal, Path folder, CommandProcessor processor, Commands commands, Notices notices) {
        try (Session session =
                new Session(processor, commands, terminal.input(), terminal.output(), terminal.output())) {
            session.gogo().currentDir(folder);
            LineReader reader = readerOf(terminal, session, commands);
            GogoBuiltins.prepare(session.gogo(), processor, terminal);
            session.gogo().put(Shell.VAR_READER, reader);
            session.gogo().put(Commands.ON_TERMINAL, !terminal.getType().startsWith(Terminal.TYPE_DUMB));
            terminal.handle(Terminal.Signal.INT, signal -> session.interruptForegroundJob());
            reader.printAbove("pbls: help lists the commands, Tab completes, Ctrl-D leaves.");
            Runnable stopShowing = notices.showIn(reader::printAbove);
            try {
                return readLines(reader, session);
            } finally {
                stopShowing.run();
            }
        }
    }

    private static int readLines(LineReader reader, Session session) {
        int exitCode = ExitCode.DONE;
        int failures = 0;
        while (!session.hasEnded()) {
            try {
                String line = reader.readLine("pbls> ");
                failures = 0;
                exitCode = session.runScript(line);
            } catch (UserInterruptException e) {
                // Ctrl-C drops the line. JLine throws the same for the launcher's interrupt, which ends the shell.
                if (isShuttingDown()) {
                    return ExitCode.DONE;
                }
            } catch (EndOfFileException | IOError e) {
                // Ctrl-D, or the terminal has gone.
                return ExitCode.DONE;
            } catch (RuntimeException | StackOverflowError e) {
                // Leaving would cancel the runs. Only a reader that fails again and again is given up.
                exitCode = session.refuse("the line could not be read: " + e);
                if (++failures == MOST_FAILURES) {
                    return ExitCode.FAULT;
                }
            }
        }
        return exitCode;
    }

    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread());
            return false;
        } catch (IllegalStateException e) {
            return true;
        }
    }

    private static LineReader readerOf(Terminal terminal, Session session, Commands commands) {
        LineEditing editing = new LineEditing(session.gogo());
        return LineReaderBuilder.builder()
                .appName("pbls")
                .terminal(terminal)
                .parser(editing)
                .highlighter(editing)
                .completer(new ShellCompleter(session, commands))
                .variable(LineReader.HISTORY_FILE, historyFile())
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ")
                .option(LineReader.Option.AUTO_FRESH_LINE, true)
                // Otherwise JLine takes backslashes and exclamation marks before Gogo sees them.
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
    }

    /** Commands name students and teachers, so only the owner may read it. */
    private static Path historyFile() {
        Path file = Path.of(System.getProperty("user.home"), ".pbls_history");
        try {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } catch (IOException | UnsupportedOperationException thereOrNotToBeHad) {
            // JLine then uses what is there, or does without.
        }
        return file;
    }
}
