package org.pbls.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.model.Assignment;
import org.pbls.model.Breach;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.testkit.RandomInstances;

class DestinationsTest {
    @Test
    void eachPlaceIsJudgedAsAScoreFromScratchJudgesIt() {
        int[] seen = new int[3];
        for (long seed = 0; seed < 12; seed++) {
            Instance instance = RandomInstances.schoolWithRules(seed);
            RandomGenerator random = new SplittableRandom(seed);
            Timetable live = RandomInstances.timetable(instance, random);
            Assignment before = live.snapshot();
            for (int event : random.ints(6, 0, instance.events()).toArray()) {
                Destinations destinations = new Destinations(live, event);
                List<Destination> all = new ArrayList<>(destinations.slots(NONE));
                all.addAll(destinations.slots(random.nextInt(instance.rooms())));
                all.addAll(destinations.rooms());
                for (Destination destination : all) {
                    destination
                            .move()
                            .or(destination::swap)
                            .ifPresent(trial -> check(instance, before, event, destination, trial));
                    if (destination.move().isEmpty()) {
                        checkBlocked(instance, before, event, destination);
                    }
                    seen[destination.move().isPresent() ? 0 : destination.swap().isPresent() ? 1 : 2]++;
                }
                assertThat(live.snapshot()).isEqualTo(before);
                assertThat(live.penalty()).isEqualTo(Score.of(instance, before).total());
            }
        }
        assertThat(IntStream.of(seen).min().orElseThrow())
                .as("moves, swaps and refusals")
                .isGreaterThan(20);
    }

    @Test
    void theFaultsAddUpToTheScore() {
        for (long seed = 0; seed < 20; seed++) {
            Instance instance =
                    seed % 2 == 0 ? RandomInstances.schoolWithRules(seed) : RandomInstances.department(seed);
            Assignment timetable = RandomInstances.timetable(instance, new SplittableRandom(seed))
                    .snapshot();
            Score score = Score.of(instance, timetable);
            List<Faults> faults = Faults.in(instance, timetable);

            assertThat(faults.stream().mapToInt(Faults::points).sum()).isEqualTo(score.penalty());
            assertThat(faults.stream()
                            .filter(Faults::required)
                            .mapToInt(Faults::count)
                            .sum())
                    .isEqualTo(score.brokenRules());
        }
    }

    private static void check(Instance instance, Assignment before, int event, Destination destination, Trial trial) {
        Score was = Score.of(instance, before);
        Score is = Score.of(instance, trial.after());
        int[] changed = trial.changed().stream().mapToInt(Integer::intValue).toArray();

        assertThat(is.invariantViolations()).isZero();
        assertThat(trial.after().slotOf(event)).isEqualTo(destination.slot());
        assertThat(destination.room()).isIn(NONE, trial.after().roomOf(event));
        assertThat(trial.change()).isEqualTo(is.total() - was.total());
        assertThat(trial.broken())
                .isEqualTo(is.brokenRules() - was.brokenRules())
                .isEqualTo(required(instance, trial.after(), changed) - required(instance, before, changed));
    }

    /** No room that was allowed gives a valid timetable. */
    private static void checkBlocked(Instance instance, Assignment before, int event, Destination destination) {
        int[] slots = IntStream.range(0, instance.events()).map(before::slotOf).toArray();
        int[] rooms = IntStream.range(0, instance.events()).map(before::roomOf).toArray();
        slots[event] = destination.slot();
        assertThat(destination.obstacle()).isNotEmpty();
        for (int room = NONE; room < instance.rooms(); room++) {
            rooms[event] = room;
            if (destination.room() == NONE || destination.room() == room) {
                assertThat(Score.of(instance, Assignment.of(slots, rooms)).invariantViolations())
                        .as(destination.obstacle())
                        .isPositive();
            }
        }
    }

    private static int required(Instance instance, Assignment timetable, int[] events) {
        return Breach.around(instance, timetable, events).stream()
                .filter(breach -> breach.use().required())
                .mapToInt(Breach::count)
                .sum();
    }
}
