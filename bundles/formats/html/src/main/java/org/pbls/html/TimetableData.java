package org.pbls.html;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pbls.io.json.Figures;
import org.pbls.io.memory.Allowance;
import org.pbls.io.text.Text;
import org.pbls.io.week.Block;
import org.pbls.io.week.Row;
import org.pbls.io.week.Schedules;
import org.pbls.io.week.WeekLayout;
import org.pbls.model.Assignment;
import org.pbls.model.Breach;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Person;
import org.pbls.model.Score;

/** A timetable as the page's script reads it. Things refer to each other by their positions in these lists. */
final class TimetableData {
    /** A number is boxed in a list, and then is text in each of the page's copies. */
    private static final long NUMBER_BYTES = 56;

    private static final long EVENT_BYTES = 1_200;
    private static final long BLOCK_BYTES = 400;
    private static final long NAME_BYTES = 80;

    /** The page is copied several times on its way out, and a character that is not plain ASCII takes six. */
    private static final long COPIES = 6;

    private static final int MOST_BREACHES = 500;

    private final Instance instance;
    private final Assignment timetable;
    private final Labels labels;
    private final WeekLayout layout;
    private final Allowance memory;

    /** Most blocks are the same in the weeks of all who attend, so each is listed once, and has a number. */
    private final Map<Block, Integer> blocks = new LinkedHashMap<>();

    private TimetableData(Instance instance, Assignment timetable) {
        this.instance = instance;
        this.timetable = timetable;
        labels = instance.labels();
        layout = new WeekLayout(instance, timetable);
        memory = Allowance.beside(instance, "the page");
    }

    static Figures of(Instance instance, Assignment timetable) {
        return new TimetableData(instance, timetable).figures();
    }

    private Figures figures() {
        memory.take(EVENT_BYTES * instance.events());
        Score score = Score.of(instance, timetable);
        int[] hues = Schedules.hues(instance);
        return new Figures()
                .put("score", new Figures().put(score))
                .put("days", each(instance.week().days(), day -> name(Labels.Kind.DAY, day)))
                .put("rows", layout.rows().stream().map(TimetableData::row).toList())
                .put("events", each(instance.events(), event -> event(event).put("hue", hues[event])))
                .put(
                        "courses",
                        IntStream.range(0, instance.events())
                                .filter(event -> labels.meetingsOf(event)[0] == event)
                                .mapToObj(event -> week(labels.meetingsOf(event)))
                                .toList())
                .put(
                        "groups",
                        owners(Labels.Kind.GROUP)
                                .put("sizes", each(instance.groups().count(), instance.groups()::headcount)))
                .put("rooms", owners(Labels.Kind.ROOM).put("sizes", each(instance.rooms(), instance::capacity)))
                .put("teachers", owners(Labels.Kind.TEACHER))
                .put("students", owners(Labels.Kind.STUDENT))
                .put(
                        "blocks",
                        blocks.keySet().stream().map(TimetableData::block).toList())
                .put(
                        "rules",
                        score.rules().keySet().stream()
                                .map(rule -> rule(rule, score))
                                .toList())
                .put("breaches", score.brokenRules() == 0 ? List.of() : requiredBreaches());
    }

    private static Figures row(Row row) {
        return new Figures()
                .put("time", row.time())
                .put("minutes", row.end() - row.start())
                .put("days", row.days().stream().map(Text::lowerCase).toList());
    }

    private Figures event(int event) {
        return new Figures()
                .put("name", name(Labels.Kind.EVENT, event))
                .put("title", name(Labels.Kind.TITLE, event))
                .put("time", layout.placed(event) ? layout.time(event) : null)
                .put("size", instance.size(event))
                .put("room", timetable.roomOf(event))
                .put("groups", listOf(instance.groups().of(event)))
                .put("namesItsGroups", Schedules.namesItsGroups(instance, event))
                .put("teachers", listOf(instance.teachers().of(event)));
    }

    private Figures owners(Labels.Kind kind) {
        int count = instance.count(kind);
        return new Figures()
                .put("names", each(count, number -> name(kind, number)))
                .put("weeks", each(count, number -> week(Schedules.eventsOf(instance, timetable, kind, number))));
    }

    /** Returns the numbers of a week's blocks, and for each of its events that is not placed, -1 less the event's. */
    private List<Integer> week(int[] events) {
        memory.take(NUMBER_BYTES);
        return listOf(IntStream.concat(
                        layout.blocks(events).stream().mapToInt(this::numberOf),
                        Arrays.stream(events)
                                .filter(event -> !layout.placed(event))
                                .map(event -> -1 - event))
                .toArray());
    }

    private int numberOf(Block block) {
        return blocks.computeIfAbsent(block, added -> {
            memory.take(BLOCK_BYTES + NUMBER_BYTES * added.events().size());
            return blocks.size();
        });
    }

    private static List<Object> block(Block block) {
        return List.of(block.day(), block.row(), block.rows(), block.lane(), block.lanes(), block.events());
    }

    private static Figures rule(String rule, Score score) {
        return new Figures()
                .put("name", rule)
                .put("penalty", score.pointsOf(rule))
                .put("broken", score.broken().getOrDefault(rule, 0));
    }

    private List<Figures> requiredBreaches() {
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

    private static <T> List<T> each(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    private String name(Labels.Kind kind, int number) {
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
