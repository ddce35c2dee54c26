package org.pbls.jmh;

import static org.pbls.model.TimetableView.NONE;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pbls.model.Move;
import org.pbls.model.Timetable;

/**
 * Incremental pricing against a score from scratch. All the moves are feasible, so none is priced cheaply by being
 * refused, and those within one day, which take the slow path, occur as often as they do at random.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class PricingBenchmark {
    private static final int MOVES = 4_096;

    @Param(Timetables.DEFAULT)
    String instance;

    private final Move move = new Move();
    private final int[] movers = new int[MOVES];
    private final int[] targets = new int[MOVES];
    private final int[] swappers = new int[MOVES];
    private final int[] partners = new int[MOVES];
    private Timetable timetable;
    private FullScorer scorer;
    private int turn;

    /** Builds the timetable and draws the moves. */
    @Setup
    public void setUp() {
        timetable = Timetables.constructed(instance);
        scorer = new FullScorer(timetable.instance());
        if (scorer.penalty(timetable) != timetable.penalty()) {
            throw new IllegalStateException("the yardstick disagrees with the model");
        }
        RandomGenerator random = new SplittableRandom(1);
        int events = timetable.instance().events();
        for (int i = 0; i < MOVES; i++) {
            do {
                movers[i] = random.nextInt(events);
                targets[i] = random.nextInt(timetable.instance().slots());
            } while (timetable.slotOf(movers[i]) == targets[i] || Double.isInfinite(timetable.price(single(i))));
            do {
                swappers[i] = random.nextInt(events);
                partners[i] = random.nextInt(events);
            } while (!inTwoSlots(swappers[i], partners[i]) || Double.isInfinite(timetable.price(swap(i))));
        }
    }

    /** Describes and prices a one-event move as the searches do: rooms are sought only for a move that is taken. */
    @Benchmark
    public double priceMove() {
        return timetable.priceBeforeRooms(single(next()));
    }

    /** The same for a swap of two events. */
    @Benchmark
    public double priceSwap() {
        return timetable.priceBeforeRooms(swap(next()));
    }

    /** Prices a swap and finds its rooms too. */
    @Benchmark
    public double priceSwapWithRooms() {
        return timetable.price(swap(next()));
    }

    /** Makes a swap and makes it back: two moves taken. */
    @Benchmark
    public boolean applySwapTwice() {
        int i = next();
        timetable.apply(swap(i));
        return timetable.apply(swap(i));
    }

    /** The yardstick. */
    @Benchmark
    public int scoreFromScratch() {
        return scorer.penalty(timetable);
    }

    private boolean inTwoSlots(int a, int b) {
        return timetable.slotOf(a) != timetable.slotOf(b) && timetable.slotOf(a) != NONE && timetable.slotOf(b) != NONE;
    }

    private int next() {
        turn = (turn + 1) & (MOVES - 1);
        return turn;
    }

    private Move single(int i) {
        return move.clear().toSlot(movers[i], targets[i]);
    }

    private Move swap(int i) {
        return move.clear()
                .toSlot(swappers[i], timetable.slotOf(partners[i]))
                .toSlot(partners[i], timetable.slotOf(swappers[i]));
    }
}
