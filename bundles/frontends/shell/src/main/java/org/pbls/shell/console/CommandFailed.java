package org.pbls.shell.console;

/** Ends a script after a command has reported its own failure. */
final class CommandFailed extends RuntimeException {
    CommandFailed(String command) {
        super(command + " failed", null, false, false);
    }
}
