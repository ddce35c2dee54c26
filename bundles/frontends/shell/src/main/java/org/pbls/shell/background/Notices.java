package org.pbls.shell.background;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.pbls.io.text.Text;

/**
 * News that belongs to no command, such as a background run that has ended or a jar that cannot be used. It goes to
 * every open shell, or with none to standard error. Thread-safe.
 */
@Component(service = Notices.class)
public final class Notices {
    private final List<Consumer<String>> shells = new CopyOnWriteArrayList<>();

    /** Shows a line. */
    public void post(String text) {
        String line = "pbls: " + Text.plain(text);
        if (shells.isEmpty()) {
            System.err.println(line);
        }
        shells.forEach(shell -> shell.accept(line));
    }

    /** Sends the lines to a shell, until the action that this returns is run. */
    public Runnable showIn(Consumer<String> shell) {
        shells.add(shell);
        return () -> shells.remove(shell);
    }
}
