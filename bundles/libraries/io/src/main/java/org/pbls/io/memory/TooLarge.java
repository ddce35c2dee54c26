package org.pbls.io.memory;

import org.pbls.api.InputException;

/** The cause of an {@link InputException} about the size of something that may well be correct. */
public final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private TooLarge() {}

    /** The message names the limit. */
    public static InputException refusal(String message) {
        return new InputException(message, new TooLarge());
    }

    public static boolean caused(InputException failure) {
        return failure.getCause() instanceof TooLarge;
    }
}
