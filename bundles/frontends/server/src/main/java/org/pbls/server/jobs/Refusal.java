package org.pbls.server.jobs;

import org.pbls.api.InputException;

/**
 * Why the server will not do something that is well formed. It travels as the cause of an {@link InputException}, which
 * the shell shows like any other, while HTTP picks its status by the kind.
 */
public final class Refusal extends RuntimeException {
    /** What sort of refusal it is. */
    public enum Kind {
        NOT_FOUND,
        CONFLICT,
        BUSY,
        UNAVAILABLE
    }

    private final Kind kind;

    public Refusal(Kind kind, String why) {
        super(why);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    public InputException asInput() {
        return new InputException(String.valueOf(getMessage()), this);
    }
}
