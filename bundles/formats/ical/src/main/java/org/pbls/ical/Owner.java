package org.pbls.ical;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.io.text.Text;
import org.pbls.io.week.Schedules;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/**
 * Whose calendar it is.
 *
 * @param kind a student, a group, a teacher or a room
 * @param name theirs
 * @param events theirs
 */
record Owner(Labels.Kind kind, String name, List<Integer> events) {
    static Owner of(Instance instance, Assignment timetable, Map<String, String> options) {
        List<Labels.Kind> kinds = Stream.of(
                        Labels.Kind.STUDENT, Labels.Kind.GROUP, Labels.Kind.TEACHER, Labels.Kind.ROOM)
                .filter(kind -> options.containsKey(Text.lowerCase(kind)))
                .toList();
        if (kinds.size() != 1) {
            throw new InputException("a calendar has one owner, so give --student, --group, --teacher or --room");
        }
        Labels.Kind kind = kinds.get(0);
        String name = options.getOrDefault(Text.lowerCase(kind), "").strip();
        int[] events = Schedules.eventsOf(instance, timetable, kind, find(instance, kind, name));
        return new Owner(kind, name, Arrays.stream(events).boxed().toList());
    }

    private static int find(Instance instance, Labels.Kind kind, String name) {
        List<String> names = IntStream.range(0, instance.count(kind))
                .mapToObj(number -> instance.labels().name(kind, number))
                .toList();
        if (!names.contains(name)) {
            throw Names.unknown(Text.lowerCase(kind), name, names);
        }
        return names.indexOf(name);
    }
}
