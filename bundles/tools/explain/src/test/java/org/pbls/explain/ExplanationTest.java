package org.pbls.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.format.Booking;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Leeway;
import org.pbls.model.Move;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.model.Week;
import org.pbls.testkit.RandomInstances;

class ExplanationTest {
    @Test
    void theSharesOfEventsAndOfStudentsEachAddUpToThePenalty() {
        for (long seed = 0; seed < 10; seed++) {
            Instance instance = RandomInstances.department(seed);
            Assignment timetable = RandomInstances.timetable(instance, new SplittableRandom(seed))
                    .snapshot();
            Figures figures =
                    new Explanation(instance, Leeway::of, 10).of(timetable).figures();

            for (String key : List.of("byEvent", "byStudent")) {
                assertThat(figures.objects(key).stream()
                                .mapToInt(row -> row.number("penalty").intValue())
                                .sum())
                        .isEqualTo(Score.of(instance, timetable).penalty());
            }
            assertThat(figures.texts("violations")).isEmpty();
        }
    }

    @Test
    void aSlotIsOfferedExactlyWhenTheEventCanGoThereAndAtItsTrueCost() {
        Instance instance = RandomInstances.department(2);
        Timetable timetable = RandomInstances.timetable(instance, new SplittableRandom(1));
        for (int event : IntStream.range(0, instance.events())
                .filter(each -> timetable.slotOf(each) != NONE)
                .toArray()) {
            for (Prospect prospect : Prospect.of(timetable, event)) {
                assertThat(timetable.price(new Move().toSlot(event, prospect.slot())))
                        .isEqualTo(
                                prospect.obstacle() == Prospect.Obstacle.FREE
                                        ? Trial.of(timetable, new Move().toSlot(event, prospect.slot()))
                                                .orElseThrow()
                                                .change()
                                        : Double.POSITIVE_INFINITY);
            }
        }
    }

    @Test
    void anUnplacedEventIsToldWhatBlocksItAndABrokenTimetableWhatItBreaks() {
        Instance instance = Instance.builder(new Week(1, 3), 3, 1, 0, 1)
                .capacity(0, 1)
                .enrol(0, 0)
                .enrol(0, 2)
                .forbid(2, 2)
                .build();

        assertThat(new Explanation(instance, Leeway::of, 10)
                        .of(Assignment.of(new int[] {0, 1, -1}, new int[] {0, 0, -1}))
                        .lines())
                .contains(
                        "  E2 (1 student): unavailable to it in 1 slot; a clash in 2 slots. Nearest: Mon 09:00, clashes with E0 (1 student in common)");
        assertThat(Violations.in(instance, Assignment.of(new int[] {2, 1, 2}, new int[3])))
                .containsExactly(
                        "E2 is at Mon 11:00, but it is unavailable",
                        "E2 is at Mon 11:00 in R0, and so is E0",
                        "E2 is at Mon 11:00, and so is E0: 1 student in common");
    }

    @Test
    void withLongClassesGroupsAndRulesTheSharesAndBreachesAddUpToTheScore() {
        for (long seed = 0; seed < 10; seed++) {
            Instance instance = Schools.withRules(Schools.of(seed, new Week(8, 32), 60));
            Assignment timetable = RandomInstances.timetable(instance, new SplittableRandom(seed))
                    .snapshot();
            Score score = Score.of(instance, timetable);
            Figures figures =
                    new Explanation(instance, Leeway::of, 10).of(timetable).figures();

            assertThat(points(figures, "byStudent") + points(figures, "byGroup"))
                    .isEqualTo(points(figures, "byEvent"))
                    .isEqualTo(score.penalty() - points(figures, "breaches"));
            assertThat(figures.texts("violations")).isEmpty();
        }
    }

    @Test
    void eachSlotIsPricedWithTheRulesAsAScoreFromScratchWouldBe() {
        Instance instance = Schools.withRules(Schools.of(3, new Week(3, 8), 16));
        Timetable timetable = RandomInstances.timetable(instance, new SplittableRandom(1));
        Assignment start = timetable.snapshot();
        Score before = Score.of(instance, start);
        Set<Integer> brokenChanges = new HashSet<>();
        for (int event = 0; event < instance.events(); event++) {
            for (Prospect prospect : Prospect.of(timetable, event)) {
                assertThat(prospect.detail().get()).isNotBlank().doesNotEndWith(" ");
                Timetable moved = new Timetable(instance);
                moved.load(start);
                boolean free = moved.apply(new Move().toSlot(event, prospect.slot()));
                assertThat(prospect.obstacle() == Prospect.Obstacle.FREE).isEqualTo(free);
                if (free) {
                    Trial trial = Trial.of(timetable, new Move().toSlot(event, prospect.slot()))
                            .orElseThrow();
                    Score after = Score.of(instance, moved.snapshot());
                    assertThat(trial.change()).isEqualTo(after.penalty() - before.penalty());
                    assertThat(trial.broken()).isEqualTo(after.brokenRules() - before.brokenRules());
                    brokenChanges.add(trial.broken());
                }
            }
        }
        assertThat(brokenChanges).hasSizeGreaterThan(1);
    }

    @Test
    void brokenRulesAreNamedWithTheirPeopleEventsAndDayTheRequiredFirst() {
        InstanceBuilder builder =
                Instance.builder(new Week(2, 8), 2, 1, 0, 0).length(0, 3).noRoom(1);
        builder.attend(builder.addGroup(0), 0).attend(0, 1).name(Labels.Kind.GROUP, 0, "1A");
        Explanation explanation = new Explanation(Schools.withRules(builder.build()), Leeway::of, 1)
                .of(Assignment.of(new int[] {8, 13}, new int[] {0, -1}));

        assertThat(explanation.lines())
                .containsSubsequence(
                        "It breaks required rules:",
                        "  short, group 1A, Tue: E0, E1 (counts 1)",
                        "Weighted rules, the worst 1 of 2 breaches:",
                        "  gaps, group 1A, Tue: E0, E1 (counts 2, 6 points)")
                .noneMatch(line -> line.contains("annex,"));
        assertThat(explanation.figures().objects("breaches"))
                .map(Figures::toJson)
                .hasSize(3)
                .startsWith(
                        "{\"rule\":\"short\",\"required\":true,\"count\":1,\"penalty\":0,\"group\":\"1A\",\"day\":\"Tue\","
                                + "\"events\":[\"E0\",\"E1\"],\"text\":\"short, group 1A, Tue: E0, E1 (counts 1)\"}");
    }

    @Test
    void violationsOfLongClassesAndGroupsAreNamed() {
        InstanceBuilder builder = Instance.builder(new Week(2, 4), 5, 2, 0, 0)
                .omit(5)
                .length(0, 2)
                .length(2, 2)
                .length(3, 2);
        int year = builder.addGroup(0);
        int half = builder.addGroup(0);
        builder.nest(half, year)
                .attend(year, 0)
                .attend(half, 1)
                .forbidGroup(year, 1)
                .noRoom(4);

        assertThat(Violations.in(builder.build(), Assignment.of(new int[] {0, 1, 3, 4, 6}, new int[] {0, 0, -1, 1, 1})))
                .containsExactly(
                        "E0 is at Mon 09:00, but group G1 is unavailable",
                        "E1 is at Mon 10:00, but group G1 is unavailable",
                        "E1 is at Mon 10:00 in R0, and overlaps E0 from Mon 09:00",
                        "E1 is at Mon 10:00, and overlaps E0 from Mon 09:00: group G1",
                        "E2 is at Mon 12:00, but it would run past the day's end",
                        "E2 is at Mon 12:00, but has no room",
                        "E3 is at Tue 09:00, but it would run into a break",
                        "E4 is at Tue 11:00 in R1, which it does not need");
    }

    @Test
    void aViolationIsNamedExactlyWhenTheScoreCountsOne() {
        RandomGenerator random = new SplittableRandom(1);
        for (long seed = 0; seed < 500; seed++) {
            Instance instance = Schools.of(seed, new Week(3, 8), 3);
            Assignment timetable = Assignment.of(
                    random.ints(3, 0, 24).toArray(), random.ints(3, -1, 2).toArray());

            assertThat(Violations.in(instance, timetable).isEmpty())
                    .as("seed " + seed)
                    .isEqualTo(Score.of(instance, timetable).hardViolations() == 0);
        }
    }

    private static int points(Figures figures, String key) {
        return figures.objects(key).stream()
                .mapToInt(row -> row.number("penalty").intValue())
                .sum();
    }

    @Test
    void exchangingTwoMeetingsIsNoChangeButAnotherRoomIs() {
        Instance instance = Instance.builder(3, 2, 0, 2)
                .name(Labels.Kind.EVENT, 0, "A")
                .name(Labels.Kind.EVENT, 1, "A")
                .enrol(0, 0)
                .enrol(0, 1)
                .enrol(1, 2)
                .build();
        List<Booking> before = Booking.of(instance, Assignment.of(new int[] {0, 1, 2}, new int[3]));
        List<Booking> after = Booking.of(instance, Assignment.of(new int[] {1, 0, 2}, new int[] {0, 0, 1}));

        assertThat(new Changes(before, after, Optional.of(instance)).figures().toJson())
                .isEqualTo(
                        "{\"moved\":1,\"changes\":[{\"event\":\"E2\",\"from\":\"Mon 11:00 R0\",\"to\":\"Mon 11:00 R1\",\"students\":1,\"teachers\":[],\"groups\":[]}],\"students\":[\"S1\"],\"teachers\":[]}");
    }
}
