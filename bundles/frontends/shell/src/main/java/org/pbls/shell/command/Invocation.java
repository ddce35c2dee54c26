package org.pbls.shell.command;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pbls.io.text.Text;

/** One use of a command: its streams, its folder, and whether the user wants it to stop. */
public final class Invocation {
    private static final String ERASE_LINE = "\r\u001b[K";

    /** With wrapping off, a line that is too long for the window still takes one row. */
    private static final String WRAP_OFF = "\u001b[?7l";

    private static final String WRAP_ON = "\u001b[?7h";

    private final PrintStream out;
    private final PrintStream err;
    private final Path folder;
    private final BooleanSupplier onTerminal;
    private final Queue<String> fileNotes = new ConcurrentLinkedQueue<>();
    private volatile boolean stopRequested;
    private @Nullable Thread toInterrupt;
    private boolean liveLineShown;

    public Invocation(PrintStream out, PrintStream err, Path folder, BooleanSupplier onTerminal) {
        this.out = out;
        this.err = err;
        this.folder = folder;
        this.onTerminal = onTerminal;
    }

    /** A path as typed, but for {@code ~/}. It is made absolute only after a {@code cd}, so that messages show the user's own words. */
    public Path path(String typed) {
        if (typed.startsWith("~/") && !Files.exists(folder.resolve("~"))) {
            return Path.of(System.getProperty("user.home"), typed.substring(1));
        }
        return folder.equals(Path.of("").toAbsolutePath()) ? Path.of(typed) : folder.resolve(typed);
    }

    /** Prints a line of the result. */
    public void print(String line) {
        eraseLiveLine();
        out.println(Text.plain(line));
    }

    /** Prints a line of progress, a warning or an error. */
    public void note(String line) {
        eraseLiveLine();
        err.println(Text.plain(line));
    }

    /** Prints a warning or an error. */
    public void complain(String text) {
        note("pbls: " + text);
    }

    /** Prints what the user should know of a file, and keeps it for the figures. */
    public void noteOnFile(String text) {
        fileNotes.add(text);
        complain("note: " + text);
    }

    /** Returns all that {@link #noteOnFile} was given. */
    public List<String> fileNotes() {
        return List.copyOf(fileNotes);
    }

    /** Tells whether someone is watching, so that {@link #showLiveLine} may be used. */
    public boolean onTerminal() {
        return onTerminal.getAsBoolean();
    }

    /** Shows a line that the next output replaces. */
    public void showLiveLine(String line) {
        err.print(ERASE_LINE + WRAP_OFF + Text.plain(line) + WRAP_ON);
        err.flush();
        liveLineShown = true;
    }

    /** Has a request to stop interrupt a thread too. Null ends that, and clears the calling thread's interrupt. */
    public synchronized void interruptOnStop(@Nullable Thread thread) {
        toInterrupt = thread;
        Thread.interrupted();
    }

    public synchronized void requestStop() {
        stopRequested = true;
        if (toInterrupt != null) {
            toInterrupt.interrupt();
        }
    }

    public boolean stopRequested() {
        return stopRequested;
    }

    private void eraseLiveLine() {
        if (liveLineShown) {
            err.print(ERASE_LINE);
            err.flush();
            liveLineShown = false;
        }
    }
}
