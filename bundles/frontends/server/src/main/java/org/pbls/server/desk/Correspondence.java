package org.pbls.server.desk;

import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pbls.io.rules.Statement;
import org.pbls.io.rules.UseWriter;
import org.pbls.io.text.Clock;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Pin;

/** Which things of new data are those of the old. It goes by names, and among those of one name by their order. */
final class Correspondence {
    private final Instance old;
    private final Instance fresh;
    private final Map<Labels.Kind, Map<Integer, Integer>> things = new EnumMap<>(Labels.Kind.class);
    private final Map<Integer, Integer> slots;
    private final Map<Integer, Integer> weights;

    Correspondence(Instance old, Instance fresh) {
        this.old = old;
        this.fresh = fresh;
        slots = match(Correspondence::slotKeys);
        weights = match(Correspondence::weightKeys);
    }

    Optional<Integer> of(Labels.Kind kind, int index) {
        return Optional.ofNullable(things.computeIfAbsent(kind, key -> match(instance -> keys(instance, kind)))
                .get(index));
    }

    /** Returns what has the times of a teacher, a group, a room or a course now. A course may have gained meetings. */
    IntStream markable(Labels.Kind kind, int index) {
        return of(kind, Owner.of(old, kind, index).index()).stream()
                .flatMapToInt(same -> Arrays.stream(new Owner(kind, same).markable(fresh)));
    }

    /** Returns what the new data calls a day of the old. */
    String dayName(String name) {
        return IntStream.range(0, old.week().days())
                .filter(day -> old.labels().name(Labels.Kind.DAY, day).equals(name))
                .mapToObj(day -> of(Labels.Kind.DAY, day))
                .flatMap(Optional::stream)
                .map(day -> fresh.labels().name(Labels.Kind.DAY, day))
                .findFirst()
                .orElse(name);
    }

    Optional<Integer> slot(int slot) {
        return Optional.ofNullable(slots.get(slot));
    }

    Optional<Integer> weight(int number) {
        return Optional.ofNullable(weights.get(number));
    }

    /** One whose room is gone keeps its time. */
    Optional<Pin> pin(Pin pin) {
        Optional<Integer> period = pin.period() == NONE
                ? Optional.of(NONE)
                : IntStream.range(0, old.week().days())
                        .filter(day -> pin.day() == NONE || day == pin.day())
                        .mapToObj(day -> slot(day * old.week().periods() + pin.period()))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .map(fresh.week()::periodOf);
        int room = of(Labels.Kind.ROOM, pin.room()).orElse(NONE);
        Optional<Integer> day = pin.day() == NONE ? Optional.of(NONE) : of(Labels.Kind.DAY, pin.day());
        return period.flatMap(then -> day.map(same -> new Pin(same, then, room)))
                .filter(same -> pin.equals(Pin.FREE) || !same.equals(Pin.FREE));
    }

    /** A class whose room is gone keeps its slot, and one whose slot is gone is left out. */
    Assignment timetable(Assignment timetable) {
        int[] slotOf = new int[fresh.events()];
        Arrays.fill(slotOf, NONE);
        int[] roomOf = slotOf.clone();
        for (int event = 0; event < old.events(); event++) {
            Optional<Integer> same = of(Labels.Kind.EVENT, event);
            Optional<Integer> slot = slot(timetable.slotOf(event));
            if (same.isPresent() && slot.isPresent()) {
                slotOf[same.get()] = slot.get();
                roomOf[same.get()] = fresh.needsRoom(same.get())
                        ? of(Labels.Kind.ROOM, timetable.roomOf(event)).orElse(NONE)
                        : NONE;
            }
        }
        return Assignment.of(slotOf, roomOf);
    }

    /** Takes what gives each thing's key by its number, in ascending order. */
    private Map<Integer, Integer> match(Function<Instance, SortedMap<Integer, String>> keys) {
        Map<String, Deque<Integer>> waiting = new HashMap<>();
        keys.apply(fresh)
                .forEach((number, key) -> waiting.computeIfAbsent(key, absent -> new ArrayDeque<>(1))
                        .add(number));
        Map<Integer, Integer> matched = new HashMap<>();
        keys.apply(old)
                .forEach((number, key) -> Optional.ofNullable(waiting.get(key))
                        .map(Deque::poll)
                        .ifPresent(same -> matched.put(number, same)));
        return matched;
    }

    private static SortedMap<Integer, String> keys(Instance instance, Labels.Kind kind) {
        return keyed(IntStream.range(0, instance.count(kind)), index -> key(instance, kind, index));
    }

    private static SortedMap<Integer, String> slotKeys(Instance instance) {
        return keyed(
                IntStream.range(0, instance.slots()).filter(instance::hasSlot),
                slot -> key(instance, Labels.Kind.DAY, instance.week().dayOf(slot)) + " "
                        + instance.labels().start(slot));
    }

    /** A rule with another value is still the same rule. */
    private static SortedMap<Integer, String> weightKeys(Instance instance) {
        UseWriter writer = new UseWriter(instance);
        return keyed(Weights.rows(instance).stream().flatMap(List::stream).mapToInt(Integer::intValue), number -> {
            Statement use = Weights.statementOf(instance, writer, number);
            return String.join("\n", use.rule(), use.text(Statement.Part.FOR), use.text(Statement.Part.WHEN));
        });
    }

    /** Mon and Monday are one day. */
    private static String key(Instance instance, Labels.Kind kind, int index) {
        String name = instance.labels().name(kind, index);
        return kind == Labels.Kind.DAY
                ? Clock.weekday(name).map(Clock::shortName).orElse(name)
                : name;
    }

    private static SortedMap<Integer, String> keyed(IntStream numbers, IntFunction<String> key) {
        SortedMap<Integer, String> keys = new TreeMap<>();
        numbers.forEach(number -> keys.put(number, key.apply(number)));
        return keys;
    }
}
