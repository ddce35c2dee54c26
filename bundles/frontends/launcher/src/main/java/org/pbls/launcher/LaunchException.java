package org.pbls.launcher;

/** The user's environment prevents a start; the message says how to mend it. */
public final class LaunchException extends Exception {
    LaunchException(String message) {
        super(message);
    }
}
