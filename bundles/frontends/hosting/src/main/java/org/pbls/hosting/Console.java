package org.pbls.hosting;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** The shell, for a user at the other end of a connection. Interrupting the calling thread ends the session. */
public interface Console {
    /**
     * A remote terminal.
     *
     * @param type as in TERM
     * @param columns gives its width now
     * @param rows gives its height now
     * @param onResize takes what to run when those change
     */
    record Screen(String type, IntSupplier columns, IntSupplier rows, Consumer<Runnable> onResize) {}

    /** Runs a Gogo script in a folder, and returns its exit code. */
    int run(String script, Path folder, InputStream in, OutputStream out, OutputStream err) throws IOException;

    /** Runs the interactive shell in a folder, and returns its exit code. */
    int interact(Screen screen, Path folder, InputStream in, OutputStream out) throws IOException;
}
