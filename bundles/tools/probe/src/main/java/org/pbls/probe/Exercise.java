package org.pbls.probe;

import static org.pbls.model.TimetableView.NONE;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pbls.api.Construction;
import org.pbls.api.Controller;
import org.pbls.api.LocalSearch;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Strategy;
import org.pbls.api.Worker;
import org.pbls.api.Workspace;
import org.pbls.api.kit.Candidates;
import org.pbls.model.Assignment;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;
import org.pbls.searchkit.workspace.SoloWorker;

/**
 * How to put a component of one role to work, with plain stand-ins for the others.
 *
 * @param fromEmpty whether it starts with an empty timetable
 * @param rule its name, if it is a rule
 * @param opener opens the component on a workspace, and returns one bounded piece of work
 */
record Exercise(boolean fromEmpty, @Nullable String rule, Function<Pass, Runnable> opener) {
    /** Lets a neighbourhood's timetable drift, so that it meets many different ones. */
    private static final int ALLOWANCE = 2;

    private static final int MOVES_PER_PIECE = 100;

    private Exercise(boolean fromEmpty, Function<Pass, Runnable> opener) {
        this(fromEmpty, null, opener);
    }

    /** Every feasible move is taken, so that the rule meets bad timetables as well as good ones. */
    static Exercise ofRule(String name) {
        return new Exercise(false, name, pass -> {
            pass.add((timetable, random, parameters) -> new RuleWalk(timetable, random), Parameters.DEFAULTS);
            return () -> wander(pass, Double.POSITIVE_INFINITY);
        });
    }

    static Exercise of(Object component, Parameters parameters) {
        if (component instanceof Neighbourhood neighbourhood) {
            return new Exercise(false, pass -> {
                pass.add(neighbourhood, parameters);
                return () -> wander(pass, ALLOWANCE);
            });
        }
        if (component instanceof LocalSearch search) {
            return new Exercise(false, pass -> search.open(withPlainMoves(pass), parameters)::improve);
        }
        if (component instanceof Controller controller) {
            return new Exercise(false, pass -> {
                Strategy strategy = controller.open(parameters);
                Worker worker = new SoloWorker(
                        withPlainMoves(pass),
                        () -> () -> wander(pass, ALLOWANCE),
                        Exercise::fill,
                        List.of("one", "another"),
                        // Or the check would end within the first portion, before the controller's own code is reached.
                        pass.checking() ? MOVES_PER_PIECE : Long.MAX_VALUE);
                return () -> strategy.iterate(worker);
            });
        }
        if (component instanceof Construction construction) {
            return new Exercise(true, pass -> () -> {
                pass.load(Assignment.empty(pass.timetable().instance().events()));
                construction.build(pass, parameters);
            });
        }
        throw new IllegalArgumentException(component.getClass().getName() + " is not a component");
    }

    private static void wander(Workspace workspace, double allowance) {
        for (int move = 0; move < MOVES_PER_PIECE && workspace.proceed(); move++) {
            workspace.attempt(0, allowance);
        }
    }

    private static Pass withPlainMoves(Pass pass) {
        int events = pass.timetable().instance().events();
        Candidates candidates = new Candidates(pass.timetable(), pass.random());
        MoveSource source = move -> {
            int event = events == 0 ? NONE : pass.random().nextInt(events);
            int slot = event == NONE ? NONE : candidates.slotFor(event, false);
            move.toSlot(event, slot);
            return slot != NONE;
        };
        pass.add((timetable, random, parameters) -> source, Parameters.DEFAULTS);
        return pass;
    }

    /** Puts each event that is left out into a slot where nothing clashes with it, if it finds one at once. */
    private static void fill(Workspace workspace, Parameters parameters) {
        TimetableView timetable = workspace.timetable();
        Candidates candidates = new Candidates(timetable, workspace.random());
        Move move = new Move();
        for (int event = 0; event < timetable.instance().events() && workspace.proceed(); event++) {
            int slot = timetable.slotOf(event) == NONE ? candidates.slotFor(event, false) : NONE;
            if (slot != NONE) {
                workspace.attempt(move.clear().toSlot(event, slot), 0);
            }
        }
    }
}
