package org.pbls.rules.days;

import org.pbls.model.Use;

/** Reads the values that have no sensible default. */
final class Values {
    private Values() {}

    /** Returns a use's value, and refuses one that is missing or too low. The unit is a plural. */
    static int required(Use use, int least, String unit) {
        int value = use.value(-1);
        if (value < least) {
            throw use.refusal("needs a value: a number of " + unit + ", " + least + " or more");
        }
        return value;
    }
}
