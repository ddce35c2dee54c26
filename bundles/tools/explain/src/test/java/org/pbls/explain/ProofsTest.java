package org.pbls.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.Assignment.UNPLACED;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.model.Assignment;
import org.pbls.model.Day;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels.Kind;
import org.pbls.model.Leeway;
import org.pbls.model.Pin;
import org.pbls.model.Score;
import org.pbls.model.Use;
import org.pbls.model.Week;

/** Findings are proofs, so there are none where a timetable is known. Raise the count with {@code -Dschools=N}. */
class ProofsTest {
    private static final int ROOMS = 3;
    private static final int PEOPLE = 3;
    private static final List<String> RULES =
            BuiltInRules.ALL.keySet().stream().sorted().toList();

    private record Planted(Instance instance, Assignment hidden) {}

    @Test
    void nothingIsFoundAroundATimetableThatKeepsItsRequiredRules() {
        Set<String> tried = new HashSet<>();
        int refuted = 0;
        int schools = Integer.getInteger("schools", 120);
        for (int seed = 0; seed < schools; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Planted planted = plant(random);
            List<Use> kept = new ArrayList<>();
            List<Use> broken = new ArrayList<>();
            for (int i = 0; i < 100; i++) {
                Use use = anyUse(planted.instance, random);
                try {
                    Score score = Score.of(BuiltInRules.bind(planted.instance, List.of(use)), planted.hidden);
                    (score.feasible() ? kept : broken).add(use);
                } catch (Use.Refusal senseless) {
                    continue;
                }
            }
            kept.forEach(use -> tried.add(use.rule()));
            Instance instance = BuiltInRules.bind(planted.instance, kept);
            Leeway leeway = Leeway.of(instance);

            assertThat(Score.of(instance, planted.hidden).feasible()).isTrue();
            assertThat(Finding.in(instance, any -> leeway)).as("seed " + seed).isEmpty();
            for (int event = 0; event < instance.events(); event++) {
                assertThat(leeway.startsOf(event)).as("seed " + seed).contains(planted.hidden.slotOf(event));
                if (instance.needsRoom(event)) {
                    assertThat(leeway.roomsFor(event)).as("seed " + seed).contains(planted.hidden.roomOf(event));
                }
            }
            refuted += Finding.in(BuiltInRules.bind(planted.instance, broken), Leeway::of)
                            .isEmpty()
                    ? 0
                    : 1;
        }
        assertThat(tried).containsAll(RULES);
        assertThat(refuted)
                .as("the same schools, with the rules that they break")
                .isGreaterThan(schools / 2);
    }

    /** Draws a timetable, and then people, pins and unavailable times that leave little else. */
    private static Planted plant(RandomGenerator random) {
        Week week = new Week(1 + random.nextInt(4), 3 + random.nextInt(4));
        List<int[]> classes = new ArrayList<>();
        for (int room = 0; room < ROOMS; room++) {
            for (int slot = random.nextInt(2); slot < week.slots(); slot += random.nextInt(4)) {
                int length = Math.min(1 + random.nextInt(5) / 2, week.periods() - week.periodOf(slot));
                classes.add(new int[] {slot, room, length});
                slot += length;
            }
        }
        InstanceBuilder builder = Instance.builder(week, classes.size(), ROOMS, 0, PEOPLE);
        IntStream.range(0, ROOMS).forEach(room -> builder.capacity(room, 99).building(room, room % 2));
        IntStream.range(0, PEOPLE)
                .forEach(i -> builder.forbidTeacher(builder.addTeacher(), 0).addGroup(5));
        int[] slots = classes.stream().mapToInt(place -> place[0]).toArray();
        int[] rooms = classes.stream().mapToInt(place -> place[1]).toArray();
        // Students, groups, teachers and courses. Teachers are away in the first slot.
        int[] busy = new int[4 * PEOPLE];
        IntStream.range(2 * PEOPLE, 3 * PEOPLE).forEach(teacher -> busy[teacher] = 1);
        double tightness = random.nextDouble();
        for (int event = 0; event < slots.length; event++) {
            int span = Day.span(slots[event], classes.get(event)[2]);
            builder.length(event, classes.get(event)[2]);
            for (int i = 0; i < 4; i++) {
                int who = i * PEOPLE + random.nextInt(PEOPLE);
                if ((busy[who] & span) == 0) {
                    busy[who] |= span;
                    switch (i) {
                        case 0 -> builder.enrol(who, event);
                        case 1 -> builder.attend(who % PEOPLE, event);
                        case 2 -> builder.teach(who % PEOPLE, event);
                        default -> builder.name(Kind.EVENT, event, "C" + who);
                    }
                }
            }
            for (int slot = 0; slot < week.slots(); slot++) {
                if ((span >> slot & 1) == 0 && random.nextDouble() < tightness) {
                    builder.forbid(event, slot);
                }
            }
            switch (random.nextInt(8)) {
                case 0 -> builder.pin(event, new Pin(week.dayOf(slots[event]), week.periodOf(slots[event]), UNPLACED));
                case 1 -> builder.allow(event, rooms[event]);
                case 2 -> {
                    builder.noRoom(event);
                    rooms[event] = UNPLACED;
                }
                default -> builder.allow(event, rooms[event]).allow(event, random.nextInt(ROOMS));
            }
        }
        return new Planted(builder.build(), Assignment.of(slots, rooms));
    }

    private static Use anyUse(Instance instance, RandomGenerator random) {
        String rule = RULES.get(random.nextInt(RULES.size()));
        Use.Builder use = Use.builder(instance, rule).required();
        Kind kind = random.nextInt(3) == 0 ? Kind.EVENT : Use.KINDS.get(random.nextInt(Use.KINDS.size()));
        use.forThese(
                kind,
                random.ints(kind == Kind.EVENT ? 2 + random.nextInt(2) : 1, 0, instance.count(kind))
                        .toArray());
        if (rule.equals("prefer-room")) {
            use.value("R" + random.nextInt(ROOMS) + ";R" + random.nextInt(ROOMS));
        } else if (random.nextInt(3) > 0 && !rule.matches("same.*|avoid|back.*|isolated")) {
            use.value(String.valueOf(1 + random.nextInt(4)));
        }
        if (rule.matches("avoid|break") || (rule.equals("max-days") && random.nextBoolean())) {
            int first = random.nextInt(instance.slots());
            IntStream.range(first, Math.min(instance.slots(), first + 1 + random.nextInt(8)))
                    .forEach(use::when);
        }
        return use.build();
    }
}
