package org.pbls.rules.days;

import java.util.stream.IntStream;
import org.pbls.model.Labels;
import org.pbls.model.Person;
import org.pbls.model.Use;

/** Refuses a use whose value or times are missing, or make no sense. */
final class Values {
    private Values() {}

    /** Returns a value that has no default. The unit is a plural. */
    static int required(Use use, int least, String unit) {
        int value = use.value(-1);
        if (value < least) {
            throw use.refusal("needs a value: a number of " + unit + ", " + least + " or more");
        }
        return value;
    }

    /** For a rule that has asked for events, but has no use for them as it was stated. */
    static void refuseEvents(Use use) {
        if (use.listed(Labels.Kind.EVENT).length > 0) {
            throw use.refusal("is not for events when it spares a day");
        }
    }

    /** Returns the periods of each day in which a use holds, as bits. */
    static int[] when(Use use) {
        return IntStream.range(0, use.instance().week().days()).map(use::when).toArray();
    }

    /** Like {@link #when}, for a rule that makes no sense for the whole week. */
    static int[] requiredWhen(Use use) {
        if (!use.saysWhen()) {
            throw use.refusal("needs a when: the times that it is about");
        }
        return when(use);
    }

    /** Returns the periods of each day in which someone could have a class, as bits. */
    static int[] open(Use use, Person person) {
        return IntStream.range(0, use.instance().week().days())
                .map(person::open)
                .toArray();
    }
}
