package org.pbls.rules.events;

import static org.pbls.model.Assignment.UNPLACED;

import java.util.Arrays;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.pbls.api.Plugin;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Person;
import org.pbls.model.Terms;
import org.pbls.model.Times;
import org.pbls.model.Use;

/** Counts the classes that an event's people have later on its day. */
@Component
@Plugin(
        name = "ends-day",
        description =
                "For events: each is its students' last class of the day; with first, their first; with teachers, its teachers'")
public final class EndsDay implements Rule {
    @Override
    public void declare(Terms terms, Use use) {
        Instance instance = use.instance();
        boolean teachers = use.has("teachers");
        int direction = use.has("first") ? -1 : 1;
        for (int event : use.events()) {
            int[] mates = peopleOf(instance, event, teachers)
                    .flatMapToInt(person -> Arrays.stream(person.events()))
                    .distinct()
                    .toArray();
            if (mates.length > 1) {
                terms.lasting().timeScope(mates, times -> beyond(event, mates, direction, times));
            }
        }
    }

    private static Stream<Person> peopleOf(Instance instance, int event, boolean teachers) {
        if (teachers) {
            return Arrays.stream(instance.teachers().of(event))
                    .mapToObj(teacher -> instance.person(Labels.Kind.TEACHER, teacher));
        }
        return Stream.concat(
                Arrays.stream(instance.studentsOf(event))
                        .mapToObj(student -> instance.person(Labels.Kind.STUDENT, student)),
                Arrays.stream(instance.groups().of(event))
                        .flatMap(group -> Arrays.stream(instance.groups().smallestPartsOf(group)))
                        .mapToObj(group -> instance.person(Labels.Kind.GROUP, group)));
    }

    private static int beyond(int event, int[] mates, int direction, Times times) {
        int day = times.dayOf(event);
        int count = 0;
        for (int i = 0; day != UNPLACED && i < mates.length; i++) {
            count += times.dayOf(mates[i]) == day && direction * (times.slotOf(mates[i]) - times.slotOf(event)) > 0
                    ? 1
                    : 0;
        }
        return count;
    }
}
