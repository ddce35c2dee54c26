package org.pbls.searchkit.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Workspace;
import org.pbls.model.Assignment;
import org.pbls.model.Move;
import org.pbls.model.Timetable;
import org.pbls.model.TimetableView;

/** A workspace over a timetable with a budget of moves and nothing else: no engine, no threads, no swaps. */
public class SoloWorkspace implements Workspace {
    private static final double REFUSED = Double.POSITIVE_INFINITY;

    private final Timetable timetable;
    private final RandomGenerator random;
    private final long budget;
    private final List<MoveSource> sources = new ArrayList<>();
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private final Move move = new Move();
    private final int[] markedSlots;
    private final int[] markedRooms;
    private long moves;

    /** Works on a timetable for at most so many moves. */
    public SoloWorkspace(Timetable timetable, RandomGenerator random, long budget) {
        this.timetable = timetable;
        this.random = random;
        this.budget = budget;
        markedSlots = new int[timetable.instance().events()];
        markedRooms = new int[markedSlots.length];
        timetable.saveTo(markedSlots, markedRooms);
    }

    /** Opens one more neighbourhood. */
    public final void add(Neighbourhood neighbourhood, Parameters parameters) {
        sources.add(Objects.requireNonNull(neighbourhood.open(timetable, random, parameters), "open returned null"));
    }

    /** Returns the moves counted so far. */
    public final long moves() {
        return moves;
    }

    /** Hears of each move, with no steps if the draw found none, and of what became of it. */
    protected void decided(Move decided, double price, boolean taken) {}

    @Override
    public TimetableView timetable() {
        return timetable;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public boolean proceed() {
        return moves < budget;
    }

    @Override
    public boolean bounded() {
        return true;
    }

    @Override
    public double progress() {
        return Math.min(1, (double) moves / (double) budget);
    }

    @Override
    public int neighbourhoods() {
        return sources.size();
    }

    @Override
    public int pick() {
        return random.nextInt(sources.size());
    }

    @Override
    public boolean attempt(int neighbourhood, double allowance) {
        if (sources.get(neighbourhood).propose(move.reset(allowance))) {
            return attempt(move, allowance);
        }
        moves++;
        decided(move.clear(), REFUSED, false);
        return false;
    }

    @Override
    public boolean attempt(Move own, double allowance) {
        moves++;
        double price = timetable.priceWithin(own, allowance);
        boolean affordable = price != REFUSED && price <= allowance;
        boolean taken = affordable && timetable.apply(own);
        decided(own, affordable && !taken ? REFUSED : price, taken);
        return taken;
    }

    @Override
    public double draw(int neighbourhood) {
        moves++;
        return sources.get(neighbourhood).propose(move.reset(REFUSED)) ? timetable.price(move) : REFUSED;
    }

    @Override
    public void accept() {
        moves--;
        if (move.size() == 0 || !attempt(move, REFUSED)) {
            throw new IllegalStateException("accept() must follow a draw() that found a feasible move");
        }
        move.clear();
    }

    @Override
    public void countMoves(int count) {
        moves += count;
    }

    @Override
    public void setAbsencePrice(int event, double price) {
        timetable.setAbsencePrice(event, price);
    }

    @Override
    public void stressRules(double kept, double rise) {
        timetable.stressRules(kept, rise);
    }

    @Override
    public void setRulePrice(double price) {
        timetable.setRulePrice(price);
    }

    @Override
    public <T> T shared(Class<T> type, Supplier<T> factory) {
        return type.cast(shared.computeIfAbsent(type, key -> factory.get()));
    }

    @Override
    public void mark() {
        timetable.saveTo(markedSlots, markedRooms);
    }

    @Override
    public void revert() {
        timetable.load(markedSlots, markedRooms);
    }

    @Override
    public void load(Assignment assignment) {
        timetable.load(assignment);
    }
}
