package org.pbls.launcher;

import java.util.logging.ConsoleHandler;
import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.osgi.framework.BundleException;

/** Shows the libraries' warnings as one line each on standard error, without stack traces. */
public final class OneLineLog extends Formatter {
    /** Called by java.util.logging when it is first used, which most commands never do. */
    public OneLineLog() {
        ConsoleHandler handler = new ConsoleHandler();
        handler.setLevel(Level.WARNING);
        // The shell says more plainly why a deployed bundle cannot resolve.
        handler.setFilter(record ->
                !(record.getThrown() instanceof BundleException e && e.getType() == BundleException.RESOLVE_ERROR));
        handler.setFormatter(this);

        Logger.getLogger("").addHandler(handler);
    }

    @Override
    public String format(LogRecord record) {
        Throwable cause = record.getThrown();
        return "pbls: " + plain(formatMessage(record)) + (cause == null ? "" : ": " + describe(cause)) + "\n";
    }

    /** The message of a failure and that of its first cause. */
    static String describe(Throwable failure) {
        Throwable cause = failure.getCause();
        return plain((failure.getMessage() == null ? failure.toString() : failure.getMessage())
                + (cause == null ? "" : " (" + cause + ")"));
    }

    /** File and bundle names are the user's text, which must not steer the terminal. */
    static String plain(String text) {
        return text.replaceAll("\\R\\s*", " ").replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }
}
