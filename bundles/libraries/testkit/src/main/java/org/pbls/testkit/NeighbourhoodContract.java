package org.pbls.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.model.Week;

/** What holds for every neighbourhood. A neighbourhood's test extends this, and adds what is special to it. */
public abstract class NeighbourhoodContract {
    private static final int INSTANCES = 60;
    private static final int DRAWS = 150;

    /** For subclasses. */
    protected NeighbourhoodContract() {}

    /** Returns the neighbourhood under test. */
    protected abstract Neighbourhood neighbourhood();

    /** Tells whether it has moves where all events take one period and there are no rules. If not, it must be idle there. */
    protected boolean servesPlainInstances() {
        return true;
    }

    @Test
    void pricesEqualScoresFromScratchAndNoHardConstraintBreaks() {
        int[] takenByKind = new int[2];
        for (long seed = 0; seed < INSTANCES; seed++) {
            Instance instance = RandomInstances.of(seed);
            takenByKind[instance.hasSlotRules() ? 1 : 0] += walk(instance, seed).size();
        }
        if (!servesPlainInstances()) {
            assertThat(takenByKind).containsOnly(0);
            return;
        }
        assertThat(takenByKind[0]).as("moves taken under Socha's rules").isGreaterThan(20);
        assertThat(takenByKind[1]).as("moves taken under ITC-2007's rules").isGreaterThan(20);
    }

    @Test
    void soTheyDoWithTeachersPinsClosedRoomsWeightsAndStability() {
        int taken = 0;
        for (long seed = 0; seed < INSTANCES / 3; seed++) {
            taken += walk(RandomInstances.department(seed), seed).size();
        }
        assertThat(taken > 0).as("moves taken").isEqualTo(servesPlainInstances());
    }

    @Test
    void theSeedAloneDecidesTheMoves() {
        List<Instance> instances = servesPlainInstances()
                ? List.of(RandomInstances.roomy(1).instance())
                : LongStream.range(0, 5)
                        .mapToObj(RandomInstances::schoolWithRules)
                        .toList();
        LongFunction<List<List<Assignment>>> walks =
                seed -> instances.stream().map(instance -> walk(instance, seed)).toList();

        assertThat(walks.apply(7)).isEqualTo(walks.apply(7)).isNotEqualTo(walks.apply(8));
    }

    @Test
    void copesWithDegenerateInstances() {
        for (int events = 0; events < 3; events++) {
            for (int rooms = 0; rooms < 2; rooms++) {
                walk(Instance.builder(new Week(1, 1), events, rooms, 0, 0).build(), 1);
                walk(Instance.builder(events, rooms, 0, 0).build(), 1);
            }
        }
    }

    /** Takes every feasible move, checking each against scores from scratch, and returns the timetables passed. */
    private List<Assignment> walk(Instance instance, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Timetable timetable = RandomInstances.timetable(instance, random);
        for (int event = 0; event < instance.events(); event++) {
            timetable.setAbsencePrice(event, instance.size(event) + 1);
        }
        timetable.setRulePrice(1);
        Parameters parameters = Proposals.parameters("rematch", String.valueOf(seed % 3 != 0));
        MoveSource source = neighbourhood().open(timetable, random, parameters);
        Move move = new Move();
        List<Assignment> passed = new ArrayList<>();
        Score before = Score.of(instance, timetable.snapshot());
        for (int draw = 0; draw < DRAWS; draw++) {
            if (!source.propose(move.reset(draw % 2 == 0 ? Double.POSITIVE_INFINITY : 2))) {
                continue;
            }
            double price = timetable.price(move);
            boolean taken = timetable.apply(move);
            Score after = Score.of(instance, timetable.snapshot());
            assertThat(after.hardViolations()).as("seed %d, %s", seed, move).isEqualTo(after.brokenRules());
            assertThat(price)
                    .as("seed %d, %s", seed, move)
                    .isEqualTo(taken ? worth(after) - worth(before) : Double.POSITIVE_INFINITY);
            if (taken) {
                passed.add(timetable.snapshot());
                before = after;
            }
        }
        return passed;
    }

    private static double worth(Score score) {
        return score.total() + score.distanceToFeasibility() + score.unplaced() + score.brokenRules();
    }
}
