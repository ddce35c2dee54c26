package org.pbls.shell.command;

/**
 * A command of scope {@code pbls}. Picocli fills in a new object for each use; the console lists the classes.
 *
 * <p>Bad input is refused with an {@link org.pbls.api.InputException}. The thread is never interrupted, so no signal
 * can cut a write short: a long command polls {@link Invocation#stopRequested}.
 */
public interface Command {
    Report run(Invocation invocation, Services services);
}
