package org.pbls.shell.commands;

/** Ends a script after a command has reported its own failure. */
public final class CommandFailed extends RuntimeException {
    CommandFailed(String command) {
        super(command + " failed", null, false, false);
    }
}
