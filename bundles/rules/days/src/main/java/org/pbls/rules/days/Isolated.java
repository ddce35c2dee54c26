package org.pbls.rules.days;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Day;
import org.pbls.model.Instance;
import org.pbls.model.Person;
import org.pbls.model.Terms;
import org.pbls.model.Times;
import org.pbls.model.Use;

/** Counts the classes that have no other right before or after them. A long class counts once. */
@Component
@Plugin(name = "isolated", description = "For people: no class without another right before or after it")
public final class Isolated implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Instance instance = use.instance();
        IntUnaryOperator shortOnes = Day::isolated;
        for (Person person : use.people()) {
            int[] events = person.events();
            if (Arrays.stream(events).allMatch(event -> instance.length(event) == 1)) {
                terms.eachDay(person, shortOnes);
            } else {
                // Busy periods cannot tell one long class from two short ones.
                terms.timeScope(events, times -> count(instance, events, times));
            }
        }
    }

    private static int count(Instance instance, int[] events, Times times) {
        int isolated = 0;
        for (int event : events) {
            if (times.slotOf(event) != UNPLACED && alone(instance, event, events, times)) {
                isolated++;
            }
        }
        return isolated;
    }

    private static boolean alone(Instance instance, int event, int[] events, Times times) {
        int start = times.slotOf(event);
        int end = start + instance.length(event);
        for (int other : events) {
            int slot = times.slotOf(other);
            if ((slot == end || slot + instance.length(other) == start) && times.dayOf(other) == times.dayOf(event)) {
                return false;
            }
        }
        return true;
    }
}
