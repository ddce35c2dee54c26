package org.pbls.model;

/** Argument checks that name the value and its range. */
final class Ranges {
    private Ranges() {}

    static int require(String what, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(what + " must be " + least + " to " + most + ", not " + value);
        }
        return value;
    }

    static int index(String what, int value, int count) {
        return require(what, value, 0, count - 1);
    }
}
