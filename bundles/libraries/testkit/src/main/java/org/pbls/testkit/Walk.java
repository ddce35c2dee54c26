package org.pbls.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.model.Score;
import org.pbls.model.Timetable;

/**
 * The timetables that a neighbourhood leads through when every feasible move is taken.
 *
 * @param passed the random timetable that it started from, and then one for each move
 */
public record Walk(Instance instance, List<Assignment> passed) {
    private static final double RULE_PRICE = 1000.5;

    /** Walks from a random timetable. Fails if a move breaks an invariant, or its price is not the change in a score from scratch. */
    public static Walk of(Neighbourhood neighbourhood, Instance instance, long seed, int draws) {
        RandomGenerator random = new SplittableRandom(seed);
        Timetable timetable = RandomInstances.timetable(instance, random);
        Move move = new Move();
        timetable.setRulePrice(RULE_PRICE);
        for (int event = 0; event < instance.events(); event++) {
            timetable.setAbsencePrice(event, instance.size(event) + 1);
        }
        Parameters parameters = Proposals.parameters("rematch", String.valueOf(seed % 3 != 0));
        MoveSource source = neighbourhood.open(timetable, random, parameters);
        List<Assignment> passed = new ArrayList<>(List.of(timetable.snapshot()));
        Score before = Score.of(instance, timetable.snapshot());
        for (int draw = 0; draw < draws; draw++) {
            if (!source.propose(move.reset(draw % 2 == 0 ? Double.POSITIVE_INFINITY : 2))) {
                continue;
            }
            double price = timetable.price(move);
            if (timetable.apply(move)) {
                passed.add(timetable.snapshot());
                Score after = Score.of(instance, timetable.snapshot());
                assertThat(after.hardViolations()).as("seed %d, %s", seed, move).isEqualTo(after.brokenRules());
                assertThat(price).as("seed %d, %s", seed, move).isEqualTo(worth(after) - worth(before));
                before = after;
            } else {
                assertThat(price).as("seed %d, %s", seed, move).isEqualTo(Double.POSITIVE_INFINITY);
                assertThat(timetable.snapshot()).isEqualTo(passed.get(passed.size() - 1));
            }
        }
        return new Walk(instance, passed);
    }

    /** Returns the number of moves taken. */
    public int taken() {
        return passed.size() - 1;
    }

    /** Counts the moves that gave a long class another slot or room. */
    public int movesOfLongClasses() {
        return (int) IntStream.range(0, taken())
                .filter(move -> IntStream.range(0, instance.events())
                        .anyMatch(event ->
                                instance.length(event) > 1 && (changesSlot(move, event) || changesRoom(move, event))))
                .count();
    }

    /** Counts the moves that changed rooms and no slot. */
    public int movesOfRoomsAlone() {
        return (int) IntStream.range(0, taken())
                .filter(move -> !passed.get(move).equals(passed.get(move + 1))
                        && IntStream.range(0, instance.events()).noneMatch(event -> changesSlot(move, event)))
                .count();
    }

    private boolean changesSlot(int move, int event) {
        return passed.get(move).slotOf(event) != passed.get(move + 1).slotOf(event);
    }

    private boolean changesRoom(int move, int event) {
        return passed.get(move).roomOf(event) != passed.get(move + 1).roomOf(event);
    }

    private static double worth(Score score) {
        return score.total() + score.distanceToFeasibility() + score.unplaced() + RULE_PRICE * score.brokenRules();
    }
}
