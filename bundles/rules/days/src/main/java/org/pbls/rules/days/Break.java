package org.pbls.rules.days;

import java.util.Arrays;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Terms;
import org.pbls.model.Use;

/** Counts the free periods that are missing from some times of each day. */
@Component
@Plugin(name = "break", description = "For people: value (1) periods within when stay free each day")
public final class Break implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        int[] when = Values.requiredWhen(use);
        int least = use.value(1);
        int widest = Arrays.stream(when).map(Integer::bitCount).max().orElseThrow();
        if (least < 1 || least > widest) {
            throw use.refusal("takes 1 to " + widest + " periods as its value, as its when has no more on any day");
        }
        Windows missing = new Windows(
                terms,
                (busy, window) ->
                        Math.max(0, Math.min(least, Integer.bitCount(window)) - Integer.bitCount(window & ~busy)));
        use.people().forEach(person -> missing.charge(person, when));
    }
}
