package org.pbls.model;

/**
 * Thrown for a move that means nothing: it has no steps, or names an event, slot or room that does not exist, or an
 * event twice. It keeps only text, so it may be passed between threads.
 */
public final class MalformedMoveException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MalformedMoveException(String fault, Move move) {
        super(fault + " in the move " + move);
    }
}
