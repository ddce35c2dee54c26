package org.pbls.html;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pbls.io.json.Figures;
import org.pbls.io.memory.Allowance;
import org.pbls.io.text.Text;
import org.pbls.model.Assignment;
import org.pbls.model.Breach;
import org.pbls.model.Groups;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Person;
import org.pbls.model.Score;

/** A timetable as the page's script reads it. Things refer to each other by their positions in these lists. */
final class TimetableData {
    /** A number is boxed in a list, and then is text in each of the page's copies. */
    private static final long NUMBER_BYTES = 56;

    private static final long EVENT_BYTES = 1_200;
    private static final long NAME_BYTES = 80;

    /** The page is copied several times on its way out, and a character that is not plain ASCII takes six. */
    private static final long COPIES = 6;

    private static final int MOST_BREACHES = 500;

    private final Allowance memory;

    private TimetableData(Allowance memory) {
        this.memory = memory;
    }

    static Figures of(Instance instance, Assignment timetable) {
        return new TimetableData(Allowance.beside(instance, "the page")).figuresOf(instance, timetable);
    }

    private Figures figuresOf(Instance instance, Assignment timetable) {
        memory.take(EVENT_BYTES * instance.events());
        Labels labels = instance.labels();
        Score score = Score.of(instance, timetable);
        List<Figures> slots = IntStream.range(0, instance.slots())
                .mapToObj(slot -> new Figures()
                        .put("day", instance.hasSlot(slot) ? instance.week().dayOf(slot) : null)
                        .put("time", Labels.clock(labels.start(slot)) + "–" + Labels.clock(labels.end(slot))))
                .toList();
        List<Figures> events = IntStream.range(0, instance.events())
                .mapToObj(event -> new Figures()
                        .put("name", name(labels, Labels.Kind.EVENT, event))
                        .put("title", name(labels, Labels.Kind.TITLE, event))
                        .put("slot", timetable.slotOf(event))
                        .put("length", instance.length(event))
                        .put("size", instance.size(event))
                        .put("groups", listOf(instance.groups().of(event)))
                        .put("room", timetable.roomOf(event))
                        .put("students", listOf(instance.studentsOf(event)))
                        .put("teachers", listOf(instance.teachers().of(event))))
                .toList();
        return new Figures()
                .put("score", new Figures().put(score))
                .put("days", names(labels, Labels.Kind.DAY, instance.week().days()))
                .put("slots", slots)
                .put("events", events)
                .put(
                        "groups",
                        IntStream.range(0, instance.groups().count())
                                .mapToObj(group -> group(instance, group))
                                .toList())
                .put(
                        "rules",
                        score.rules().keySet().stream()
                                .map(rule -> rule(rule, score))
                                .toList())
                .put("breaches", score.brokenRules() == 0 ? List.of() : requiredBreaches(instance, timetable))
                .put("rooms", names(labels, Labels.Kind.ROOM, instance.rooms()))
                .put(
                        "seats",
                        IntStream.range(0, instance.rooms())
                                .mapToObj(instance::capacity)
                                .toList())
                .put("students", names(labels, Labels.Kind.STUDENT, instance.students()))
                .put(
                        "teachers",
                        names(labels, Labels.Kind.TEACHER, instance.teachers().count()));
    }

    /** A group's week shows the classes of its parts too. */
    private Figures group(Instance instance, int group) {
        Groups groups = instance.groups();
        memory.take(EVENT_BYTES);
        return new Figures()
                .put("name", name(instance.labels(), Labels.Kind.GROUP, group))
                .put("size", groups.headcount(group))
                .put(
                        "events",
                        listOf(Arrays.stream(groups.smallestPartsOf(group))
                                .flatMap(part -> Arrays.stream(groups.eventsOf(part)))
                                .distinct()
                                .toArray()));
    }

    private static Figures rule(String rule, Score score) {

        return new Figures()
                .put("name", rule)
                .put("penalty", score.pointsOf(rule))
                .put("broken", score.broken().getOrDefault(rule, 0));
    }

    private List<Figures> requiredBreaches(Instance instance, Assignment timetable) {
        return Breach.in(instance, timetable).stream()
                .filter(breach -> breach.use().required())
                .limit(MOST_BREACHES)
                .map(breach -> new Figures()
                        .put("rule", breach.use().rule())
                        .put("count", breach.count())
                        .put(
                                "kind",
                                breach.person()
                                        .map(person -> Text.lowerCase(person.kind()))
                                        .orElse(null))
                        .put("person", breach.person().map(Person::index).orElse(null))
                        .put("day", breach.day())
                        .put(
                                "events",
                                listOf(breach.events().stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())))
                .toList();
    }

    private List<String> names(Labels labels, Labels.Kind kind, int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> name(labels, kind, number))
                .toList();
    }

    private String name(Labels labels, Labels.Kind kind, int number) {
        String name = labels.name(kind, number);
        memory.take(NAME_BYTES
                + COPIES
                        * name.chars()
                                .map(c -> c < ' ' || c > '~' || c == '<' ? 6 : 1)
                                .sum());
        return name;
    }

    private List<Integer> listOf(int[] numbers) {
        memory.take(NUMBER_BYTES * numbers.length);
        return Arrays.stream(numbers).boxed().toList();
    }
}
