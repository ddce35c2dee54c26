package org.pbls.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pbls.api.Controller;
import org.pbls.api.Portion;
import org.pbls.api.Strategy;
import org.pbls.api.Workspace;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.model.Assignment;

/** What a controller can ask of the local search and the construction. Its assertions fail the run's test through a fault. */
class PortionTest {
    private final Rig rig = new Rig();

    @AfterEach
    void endRuns() {
        rig.close();
    }

    @Test
    void aPortionOfMovesIsARunOfItsOwnThatEndsOnItsBest() throws InterruptedException {
        List<String> calls = new ArrayList<>();
        List<Long> lowest = new ArrayList<>();
        rig.addSearch("walk", (workspace, parameters) -> {
            int opened =
                    workspace.shared(AtomicInteger.class, AtomicInteger::new).incrementAndGet();
            lowest.add(workspace.timetable().cost());
            return () -> {
                double first = workspace.progress();
                int moves = 0;
                for (; moves < 700 && workspace.proceed(); moves++) {
                    workspace.attempt(workspace.pick(), 100);
                    lowest.set(
                            lowest.size() - 1,
                            Math.min(
                                    lowest.get(lowest.size() - 1),
                                    workspace.timetable().cost()));
                }
                calls.add(opened + " " + workspace.bounded() + " " + first + " " + moves + " " + workspace.progress());
            };
        });
        List<Long> results = new ArrayList<>();

        finish(Rig.request().search("walk").budget(Budget.ofIterations(2)), worker -> {
            assertThat(worker.improve(Portion.ofMoves(1_000))).isTrue();
            assertThat(worker.workspace().progress()).isZero();
            results.add(worker.workspace().timetable().cost());
        });

        assertThat(calls)
                .containsExactly(
                        "1 true 0.0 700 0.7", "1 true 0.7 300 1.0", "1 true 0.0 700 0.7", "1 true 0.7 300 1.0");
        assertThat(results).isEqualTo(lowest);
    }

    @Test
    void aShareIsOfTheWholeRunAndTheLastIsCutToFit() throws InterruptedException {
        List<Double> spent = new ArrayList<>();
        List<Double> reached = new ArrayList<>();
        List<Boolean> finished = new ArrayList<>();
        rig.addSearch("all", (workspace, parameters) -> () -> {
            while (workspace.proceed()) {
                workspace.draw(0);
            }
            reached.add(workspace.progress());
        });

        finish(Rig.request().search("all").budget(Budget.ofMoves(1_000_000)), worker -> {
            double before = worker.workspace().progress();
            finished.add(worker.improve(Portion.ofShare(0.3)));
            spent.add(Math.round(100 * (worker.workspace().progress() - before)) / 100.0);
        });

        assertThat(spent).startsWith(0.3, 0.3, 0.3).hasSize(4);
        assertThat(reached).containsOnly(1.0);
        assertThat(finished).containsExactly(true, true, true, false);
    }

    @Test
    void aPortionEndsThoughNothingIsDrawnOrTheRunHasNoEnd() throws InterruptedException {
        AtomicInteger calls = new AtomicInteger();
        rig.addSearch("lazy", (workspace, parameters) -> calls::incrementAndGet);

        finish(Rig.request().search("lazy").budget(Budget.ofIterations(1)), worker -> {
            worker.improve(Portion.ofMoves(5));
            worker.improve(Portion.ofShare(0.5));
        });

        assertThat(calls).hasValue(6);
    }

    @Test
    void theConstructionMakesANewMemberWithinItsPortionAndRepairsOne() throws InterruptedException {
        List<Integer> unplaced = new ArrayList<>();

        finish(Rig.request().budget(Budget.ofIterations(1)), worker -> {
            Workspace workspace = worker.workspace();
            workspace.load(Assignment.empty(Rig.INSTANCE.events()));
            worker.construct(Portion.ofMoves(3));
            unplaced.add(workspace.timetable().unplaced());
            worker.construct(Portion.ofMoves(100_000));
            unplaced.add(workspace.timetable().unplaced());
        });

        // First fit takes one move for the first event, and two for the second.
        assertThat(unplaced).containsExactly(Rig.INSTANCE.events() - 2, 0);
    }

    @Test
    void aFaultWithinAPortionIsTheSearchsAndNotTheControllers() throws InterruptedException {
        rig.addSearch("bad", (workspace, parameters) -> () -> workspace.draw(7));
        rig.add("test", Role.CONTROLLER, (Controller) parameters -> worker -> worker.improve(Portion.ofMoves(100)));

        Run run = rig.finish(Rig.request().controller("test").search("bad").budget(Budget.ofIterations(5)));

        assertThat(Rig.texts(run, RunEvent.Kind.FAULT))
                .singleElement()
                .asString()
                .startsWith("local search bad ");
        assertThat(Rig.row(run, "ns1").draws()).isEqualTo(400);
    }

    private void finish(Request.Builder request, Strategy strategy) throws InterruptedException {
        rig.add("test", Role.CONTROLLER, (Controller) parameters -> strategy);
        assertThat(Rig.texts(rig.finish(request.controller("test")), RunEvent.Kind.FAULT))
                .isEmpty();
    }
}
