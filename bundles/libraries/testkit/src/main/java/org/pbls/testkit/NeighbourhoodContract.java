package org.pbls.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.Neighbourhood;
import org.pbls.model.Instance;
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
            takenByKind[instance.hasSlotRules() ? 1 : 0] += walk(instance, seed).taken();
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
            taken += walk(RandomInstances.department(seed), seed).taken();
        }
        assertThat(taken > 0).as("moves taken").isEqualTo(servesPlainInstances());
    }

    @Test
    void soTheyDoWithLongClassesGroupsAndRulesOfEveryShape() {
        int movesOfLongClasses = 0;
        for (long seed = 0; seed < INSTANCES / 4; seed++) {
            movesOfLongClasses +=
                    walk(RandomInstances.schoolWithRules(seed), seed).movesOfLongClasses();
        }
        assertThat(movesOfLongClasses).as("moves of long classes").isGreaterThan(20);
    }

    @Test
    void theSeedAloneDecidesTheMoves() {
        List<Instance> instances = servesPlainInstances()
                ? List.of(RandomInstances.roomy(1).instance())
                : LongStream.range(0, 5)
                        .mapToObj(RandomInstances::schoolWithRules)
                        .toList();
        LongFunction<List<Walk>> walks =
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
        walk(Instance.builder(2, 0, 0, 0).noRoom(0).length(0, 2).build(), 1);
        walk(Instance.builder(new Week(2, 1), 2, 1, 0, 0).length(0, 2).build(), 1);
    }

    private Walk walk(Instance instance, long seed) {
        return Walk.of(neighbourhood(), instance, seed, DRAWS);
    }
}
