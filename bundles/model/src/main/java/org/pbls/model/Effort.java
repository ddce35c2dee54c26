package org.pbls.model;

/** A bound on work. It counts steps and not time, so that a result is the same on any machine. */
final class Effort {
    private long left;

    Effort(long steps) {
        left = steps;
    }

    /** Takes some steps, unless there are fewer left. */
    boolean spend(long steps) {
        boolean enough = steps <= left;
        left -= enough ? steps : 0;
        return enough;
    }

    long left() {
        return left;
    }
}
