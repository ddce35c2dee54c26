package org.pbls.server.desk;

import static org.pbls.model.TimetableView.NONE;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pbls.io.text.Text;
import org.pbls.io.week.Block;
import org.pbls.io.week.Schedules;
import org.pbls.model.Assignment;
import org.pbls.model.Groups;
import org.pbls.model.Instance;
import org.pbls.model.Labels;

/**
 * Whose week is shown.
 *
 * @param kind one of {@link #KINDS}
 * @param index its number; for a course, that of its first meeting
 */
public record Owner(Labels.Kind kind, int index) {
    /** By the names that requests use, in the order that they are offered. */
    public static final Map<String, Labels.Kind> KINDS = kinds();

    private static Map<String, Labels.Kind> kinds() {
        Map<String, Labels.Kind> kinds = new LinkedHashMap<>();
        Stream.of(Labels.Kind.GROUP, Labels.Kind.TEACHER, Labels.Kind.ROOM, Labels.Kind.STUDENT)
                .forEach(kind -> kinds.put(Text.lowerCase(kind), kind));
        kinds.put("course", Labels.Kind.EVENT);
        return Collections.unmodifiableMap(kinds);
    }

    /** Any meeting stands for its course. */
    public static Owner of(Instance instance, Labels.Kind kind, int index) {
        return new Owner(kind, kind == Labels.Kind.EVENT ? instance.labels().meetingsOf(index)[0] : index);
    }

    public static Stream<Owner> all(Instance instance, Labels.Kind kind) {
        return IntStream.range(0, instance.count(kind))
                .mapToObj(index -> of(instance, kind, index))
                .distinct();
    }

    /** Returns the first of some kinds who has a class and a week that can be read, or else the first at all. */
    static Optional<Owner> first(Instance instance, Assignment timetable, Collection<Labels.Kind> kinds) {
        return kinds.stream()
                .filter(kind -> instance.count(kind) > 0)
                .findFirst()
                .map(kind -> all(instance, kind)
                        .filter(owner -> owner.isPlain(instance) && owner.events(instance, timetable).length > 0)
                        .findFirst()
                        .orElse(new Owner(kind, 0)));
    }

    /** Returns someone whose week has a class. */
    static Owner showing(Instance instance, Assignment timetable, int event) {
        Groups groups = instance.groups();
        Stream<Owner> ofGroups = Arrays.stream(groups.of(event))
                .mapToObj(group -> new Owner(Labels.Kind.GROUP, group))
                .map(group -> group.isPlain(instance)
                        ? group
                        : new Owner(Labels.Kind.GROUP, groups.smallestPartsOf(group.index)[0]));
        return Stream.of(
                        ofGroups,
                        Arrays.stream(instance.teachers().of(event))
                                .mapToObj(teacher -> new Owner(Labels.Kind.TEACHER, teacher)),
                        Stream.of(timetable.roomOf(event))
                                .filter(room -> room != NONE)
                                .map(room -> new Owner(Labels.Kind.ROOM, room)))
                .flatMap(owners -> owners)
                .findFirst()
                .orElseGet(() -> of(instance, Labels.Kind.EVENT, event));
    }

    public String name(Instance instance) {
        return instance.labels().name(kind, index);
    }

    String kindName() {
        return kind == Labels.Kind.EVENT ? "course" : Text.lowerCase(kind);
    }

    /** Returns the events of its week, placed or not, in ascending order. */
    int[] events(Instance instance, Assignment timetable) {
        return kind == Labels.Kind.EVENT
                ? instance.labels().meetingsOf(index)
                : Schedules.eventsOf(instance, timetable, kind, index);
    }

    /** Returns the things of its kind whose times are its own. A student has none. */
    int[] markable(Instance instance) {
        return switch (kind) {
            case EVENT -> instance.labels().meetingsOf(index);
            case STUDENT -> new int[0];
            default -> new int[] {index};
        };
    }

    /** The week of a group with many parts has too many classes at once. */
    private boolean isPlain(Instance instance) {
        return kind != Labels.Kind.GROUP || instance.groups().smallestPartsOf(index).length <= Block.MOST_LANES;
    }
}
