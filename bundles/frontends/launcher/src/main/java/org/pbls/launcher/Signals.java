package org.pbls.launcher;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns SIGINT, SIGTERM and SIGHUP into an interrupt of the command, and never of the framework's start or stop. The
 * process then ends with the command's own exit code instead of the signal's.
 */
final class Signals {
    private static final int INCOMPLETE = 3;

    /** How long a command has, after a signal, to save its result. */
    private static final int GRACE_SECONDS = 30;

    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private @Nullable Thread running;
    private boolean signalled;

    static Signals install() {
        Signals signals = new Signals();
        Runtime.getRuntime().addShutdownHook(new Thread(signals::onShutdown, "pbls signal"));
        return signals;
    }

    /** Runs the command on this thread, unless a signal has come already. */
    int run(IntSupplier command) {
        synchronized (this) {
            if (signalled) {
                System.err.println("pbls: stopped during start-up");
                return INCOMPLETE;
            }
            running = Thread.currentThread();
        }
        try {
            return command.getAsInt();
        } finally {
            synchronized (this) {
                running = null;
                Thread.interrupted();
            }
        }
    }

    void exit(int code) {
        exitCode.complete(code);
        System.exit(code);
    }

    private void onShutdown() {
        if (exitCode.isDone()) {
            return;
        }
        synchronized (this) {
            signalled = true;
            if (running != null) {
                running.interrupt();
            }
        }
        try {
            Runtime.getRuntime().halt(exitCode.get(GRACE_SECONDS, TimeUnit.SECONDS));
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            System.err.println("pbls: the command did not stop within " + GRACE_SECONDS + " s");
        }
    }
}
