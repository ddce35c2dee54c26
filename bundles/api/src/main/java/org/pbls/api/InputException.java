package org.pbls.api;

/**
 * A fault in what a user gave us: a file, a name or a value. The message says where and why, and is meant to be shown
 * as it is, with no stack trace. It may be passed between threads.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates one with a message that says where and why. */
    public InputException(String message) {
        super(message);
    }

    /** Creates one with a message that says where and why, and the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
