package org.pbls.ical;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.api.InputException;
import org.pbls.api.Names;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/**
 * Whose calendar it is.
 *
 * @param name a student's, teacher's or room's
 * @param events theirs
 */
record Owner(String name, List<Integer> events) {
    static Owner of(Instance instance, Assignment timetable, Map<String, String> options) {
        List<String> kinds = Stream.of("student", "teacher", "room")
                .filter(options::containsKey)
                .toList();
        if (kinds.size() != 1) {
            throw new InputException("a calendar is for one --student, --teacher or --room");
        }
        String name = options.getOrDefault(kinds.get(0), "").strip();
        int[] events = switch (kinds.get(0)) {
            case "student" -> instance.eventsOf(find(instance, Labels.Kind.STUDENT, instance.students(), name));
            case "teacher" ->
                instance.teachers()
                        .eventsOf(find(
                                instance,
                                Labels.Kind.TEACHER,
                                instance.teachers().count(),
                                name));
            default -> {
                int room = find(instance, Labels.Kind.ROOM, instance.rooms(), name);
                yield IntStream.range(0, instance.events())
                        .filter(event -> timetable.roomOf(event) == room)
                        .toArray();
            }
        };
        return new Owner(name, Arrays.stream(events).boxed().toList());
    }

    private static int find(Instance instance, Labels.Kind kind, int count, String name) {
        List<String> names = IntStream.range(0, count)
                .mapToObj(number -> instance.labels().name(kind, number))
                .toList();
        if (!names.contains(name)) {
            throw Names.unknown(kind.name().toLowerCase(Locale.ROOT), name, names);
        }
        return names.indexOf(name);
    }
}
