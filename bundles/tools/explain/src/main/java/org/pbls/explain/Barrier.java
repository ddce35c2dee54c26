package org.pbls.explain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pbls.io.text.Text;
import org.pbls.model.Day;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Person;
import org.pbls.model.Week;

/** Says why an event may not start in a slot, whatever else is in the timetable. */
final class Barrier {
    private Barrier() {}

    /** Returns an empty text if it may. */
    static String of(Instance instance, int event, int slot) {
        if (instance.available(event, slot)) {
            return "";
        }
        if (!instance.hasSlot(slot)) {
            return "the week has no such slot";
        }
        if (!instance.pin(event).allows(instance.week(), slot)) {
            return "it is pinned elsewhere";
        }
        int[] held = Periods.held(instance, event, slot).toArray();
        if (held.length < instance.length(event)) {
            return "it would run past the day's end";
        }
        if (!Arrays.stream(held).allMatch(instance::hasSlot)) {
            return "it would run into a break";
        }
        if (Arrays.stream(held).anyMatch(each -> instance.forbids(event, each))) {
            return "it is unavailable";
        }
        return whoIsAway(instance, event, slot);
    }

    /** A student is away only through a group, and so is named only when that is none of the event's. */
    private static String whoIsAway(Instance instance, int event, int slot) {
        Week week = instance.week();
        int periods = Day.span(week.periodOf(slot), instance.length(event));
        Stream<Person> people = Stream.of(
                        Arrays.stream(instance.teachers().of(event))
                                .mapToObj(teacher -> instance.person(Labels.Kind.TEACHER, teacher)),
                        Arrays.stream(instance.groups().of(event))
                                .flatMap(
                                        group -> Arrays.stream(instance.groups().smallestPartsOf(group)))
                                .distinct()
                                .mapToObj(group -> instance.person(Labels.Kind.GROUP, group)),
                        Arrays.stream(instance.studentsOf(event))
                                .mapToObj(student -> instance.person(Labels.Kind.STUDENT, student)))
                .flatMap(kind -> kind);
        List<Person> away = people.filter(person -> (periods & ~person.open(week.dayOf(slot))) != 0)
                .toList();
        Labels.Kind kind = Stream.of(Labels.Kind.TEACHER, Labels.Kind.GROUP)
                .filter(each -> away.stream().anyMatch(person -> person.kind() == each))
                .findFirst()
                .orElse(Labels.Kind.STUDENT);
        List<String> names = away.stream()
                .filter(person -> person.kind() == kind)
                .map(Person::name)
                .toList();
        return Text.lowerCase(kind) + (names.size() == 1 ? " " : "s ") + Wording.some(names)
                + (names.size() == 1 ? " is" : " are") + " unavailable";
    }
}
