package org.pbls.searchkit.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Portion;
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
    private final Checkpoint marked;
    private Wheel wheel = new Wheel();
    private @Nullable Stretch stretch;
    private long moves;

    /** Works on a timetable for at most so many moves. */
    public SoloWorkspace(Timetable timetable, RandomGenerator random, long budget) {
        this.timetable = timetable;
        this.random = random;
        this.budget = budget;
        marked = new Checkpoint(timetable);
    }

    /** Opens one more neighbourhood. They are named {@code n0}, {@code n1} and so on. */
    public final void add(Neighbourhood neighbourhood, Parameters parameters) {
        sources.add(Objects.requireNonNull(neighbourhood.open(timetable, random, parameters), "open returned null"));
        wheel = new Wheel(IntStream.range(0, sources.size())
                .mapToDouble(index -> unlessIdle(index, 1))
                .toArray());
    }

    /** Does some work with a portion for its budget, and leaves its best timetable in place. */
    final void within(Portion portion, Runnable work) {
        timetable.resetAbsencePrices();
        Stretch begun = new Stretch(portion, timetable, moves, this::runProgress, true);
        Wheel controllers = wheel;
        wheel = controllers.copy();
        stretch = begun;
        work.run();
        wheel = controllers;
        stretch = null;
        begun.end();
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
        return moves < budget && (stretch == null || moves < stretch.nextLook(moves));
    }

    @Override
    public boolean bounded() {
        return true;
    }

    @Override
    public double progress() {
        return stretch == null ? runProgress() : stretch.progress(moves);
    }

    @Override
    public double resumedAt() {
        return stretch == null ? 0 : stretch.resumedAt();
    }

    private double runProgress() {
        return Math.min(1, (double) moves / (double) budget);
    }

    @Override
    public int neighbourhoods() {
        return sources.size();
    }

    @Override
    public int pick() {
        return wheel.pick(random);
    }

    @Override
    public String name(int neighbourhood) {
        return "n" + Objects.checkIndex(neighbourhood, sources.size());
    }

    @Override
    public double weight(int neighbourhood) {
        return wheel.weight(neighbourhood);
    }

    @Override
    public void setWeight(int neighbourhood, double weight) {
        wheel.setWeight(neighbourhood, unlessIdle(neighbourhood, Wheel.checked(weight)));
    }

    private double unlessIdle(int neighbourhood, double weight) {
        return MoveSource.IDLE.equals(sources.get(neighbourhood)) ? 0 : weight;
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
        double price = timetable.applyWithin(own, allowance);
        boolean taken = price != REFUSED && price <= allowance;
        noteChange();
        decided(own, price, taken);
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
    public Move drawn() {
        return move;
    }

    @Override
    public boolean accept(Move kept, int neighbourhood) {
        Objects.checkIndex(neighbourhood, sources.size());
        moves--;
        return attempt(kept, REFUSED);
    }

    @Override
    public double price(Move own) {
        moves++;
        return timetable.price(own);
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
        return stretch == null
                ? type.cast(shared.computeIfAbsent(type, key -> factory.get()))
                : stretch.shared(type, factory);
    }

    @Override
    public void mark() {
        marked.save(timetable);
    }

    @Override
    public void revert() {
        marked.restore(timetable);
    }

    @Override
    public void load(Assignment assignment) {
        timetable.load(assignment);
        noteChange();
    }

    private void noteChange() {
        if (stretch != null) {
            stretch.noteChange();
        }
    }
}
