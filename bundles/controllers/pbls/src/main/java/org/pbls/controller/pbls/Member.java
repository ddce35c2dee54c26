package org.pbls.controller.pbls;

/** One velocity vector, vv in the paper: a timetable, its direction, and its UnImprove counter. Thread-safe. */
final class Member {
    /** The shake that this member stands for. */
    final String shake;

    private Candidate candidate;

    /** A double, because the costs of incomplete timetables are large enough for their sum to overflow a long. */
    private double direction;

    private int failures;
    private boolean searched;

    Member(String shake, Candidate candidate) {
        this.shake = shake;
        this.candidate = candidate;
    }

    synchronized Candidate candidate() {
        return candidate;
    }

    synchronized double direction() {
        return direction;
    }

    /** Tells whether the local search has ever worked on it. */
    synchronized boolean searched() {
        return searched;
    }

    synchronized void pull(long force) {
        searched = true;
        direction += (double) force;
    }

    synchronized void advanceTo(Candidate better) {
        // With more threads than members, another may have got further meanwhile.
        candidate = better.beats(candidate) ? better : candidate;
        failures = 0;
    }

    /** Counts a failure, and returns how many there have been in a row. */
    synchronized int fail() {
        return ++failures;
    }

    synchronized void restartFrom(Candidate fresh) {
        candidate = fresh;
        direction = 0;
        failures = 0;
    }
}
