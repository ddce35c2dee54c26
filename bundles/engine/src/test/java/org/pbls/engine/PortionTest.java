package org.pbls.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pbls.api.Construction;
import org.pbls.api.Controller;
import org.pbls.api.Portion;
import org.pbls.api.Strategy;
import org.pbls.api.Workspace;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Swap;
import org.pbls.model.Assignment;
import org.pbls.testkit.PlainWorkspace;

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
    void aSearchIsToldWhereItsRunOrItsPortionResumes() throws InterruptedException {
        List<Double> told = new ArrayList<>();
        rig.addSearch("asks", (workspace, parameters) -> {
            told.add(workspace.resumedAt());
            return () -> workspace.draw(0);
        });

        finish(Rig.request().search("asks").resumedAt(0.75).budget(Budget.ofIterations(1)), worker -> {
            worker.improve(Portion.ofMoves(10));
            worker.improve(Portion.ofMoves(10).resumedAt(0.5));
            worker.improve();
        });

        assertThat(told).containsExactly(0.0, 0.5, 0.75);
    }

    @Test
    void aSearchThatIsSwappedInResumesNothing() {
        List<Double> told = new CopyOnWriteArrayList<>();
        for (String name : List.of("one", "other")) {
            rig.addSearch(name, (workspace, parameters) -> {
                told.add(workspace.resumedAt());
                return () -> workspace.draw(0);
            });
        }
        Run run = rig.start(Rig.request().search("one").resumedAt(0.75));
        Rig.eventually(() -> told.size() == 1);

        run.swap(Swap.toSearch("other"));

        Rig.eventually(() -> told.size() == 2);
        assertThat(told).containsExactly(0.75, 0.0);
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

    @Test
    void theConstructionsBundleIsNothingToARunThatNoLongerCallsIt() {
        AtomicInteger calls = new AtomicInteger();
        rig.addSearch("endless", (workspace, parameters) -> () -> {
            calls.incrementAndGet();
            while (workspace.proceed()) {
                workspace.draw(0);
            }
        });
        rig.add("other", Role.CONSTRUCTION, (Construction) Rig::firstFit);
        Run run = rig.searching(Rig.request().search("endless"));
        Rig.goesOn(run);

        rig.remove("three-phase");
        Rig.goesOn(run);
        rig.add("three-phase", Role.CONSTRUCTION, (Construction) Rig::firstFit);
        Rig.goesOn(run);

        assertThat(run.events()).isEmpty();
        assertThat(calls).hasValue(1);
    }

    @Test
    void aControllerThatCallsAMissingConstructionWaitsForIt() {
        AtomicBoolean asking = new AtomicBoolean();
        List<String> answers = new CopyOnWriteArrayList<>();
        rig.add("test", Role.CONTROLLER, (Controller) parameters -> worker -> {
            if (asking.get() && answers.size() < 2) {
                worker.workspace().load(Assignment.empty(Rig.INSTANCE.events()));
                answers.add(worker.construct(Portion.ofMoves(100_000)) + " "
                        + worker.workspace().timetable().unplaced());
            }
            worker.improve();
        });
        Run run = rig.searching(Rig.request().controller("test"));

        rig.remove("three-phase");
        asking.set(true);
        Rig.eventually(() -> answers.size() == 1);
        assertThat(run.status().detail()).isEqualTo("waiting for a construction (three-phase is not active)");
        rig.add("three-phase", Role.CONSTRUCTION, (Construction) Rig::firstFit);
        Rig.eventually(() -> answers.size() == 2);

        assertThat(answers).containsExactly("false " + Rig.INSTANCE.events(), "true 0");
    }

    @Test
    void oneThreadsFirstCallOfTheConstructionDoesNotInterruptAnother() {
        AtomicInteger calls = new AtomicInteger();
        AtomicBoolean constructed = new AtomicBoolean();
        rig.add("test", Role.CONTROLLER, (Controller) parameters -> worker -> {
            if (worker.index() == 0) {
                calls.incrementAndGet();
                while (worker.workspace().proceed()) {
                    worker.workspace().draw(0);
                }
            } else if (calls.get() > 0) {
                constructed.set(worker.construct(Portion.ofMoves(10)));
            }
        });
        Run run = rig.searching(Rig.request().controller("test").threads(2));

        Rig.eventually(constructed::get);
        long draws = Rig.row(run, "ns1").draws();
        Rig.eventually(() -> Rig.row(run, "ns1").draws() > draws + 100_000);

        assertThat(calls).hasValue(1);
        assertThat(run.events()).isEmpty();
    }

    @Test
    void eachPortionStartsWithTheControllersWeightsAndLeavesThem() throws InterruptedException {
        rig.addNeighbourhood("other", PlainWorkspace.randomMoves());
        List<String> seen = new ArrayList<>();
        rig.addSearch("greedy", (workspace, parameters) -> {
            seen.add(workspace.weight(0) + " " + workspace.weight(1));
            workspace.setWeight(0, 7);
            workspace.setWeight(1, 7);
            return () -> {};
        });

        finish(
                Rig.request()
                        .search("greedy")
                        .neighbourhoods(List.of("ns1", "other"))
                        .budget(Budget.ofIterations(1)),
                worker -> {
                    worker.workspace().setWeight(0, 3);
                    worker.improve();
                    worker.improve(Portion.ofMoves(1));
                    worker.improve(Portion.ofMoves(1));
                    seen.add(worker.workspace().weight(0) + " "
                            + worker.workspace().weight(1));
                });

        assertThat(seen).hasSize(4).containsOnly("3.0 1.0");
    }

    @Test
    void aControllersWeightsLeaveWithIt() {
        AtomicReference<Double> seen = new AtomicReference<>();
        rig.add("first", Role.CONTROLLER, (Controller)
                parameters -> worker -> worker.workspace().setWeight(0, 3));
        rig.add("second", Role.CONTROLLER, (Controller)
                parameters -> worker -> seen.set(worker.workspace().weight(0)));
        Run run = rig.searching(Rig.request().controller("first"));
        Rig.goesOn(run);

        run.swap(new Swap(null, "second", List.of(), List.of(), Map.of()));

        Rig.eventually(() -> seen.get() != null);
        assertThat(seen).hasValue(1.0);
    }

    private void finish(Request.Builder request, Strategy strategy) throws InterruptedException {
        rig.add("test", Role.CONTROLLER, (Controller) parameters -> strategy);
        assertThat(Rig.texts(rig.finish(request.controller("test")), RunEvent.Kind.FAULT))
                .isEmpty();
    }
}
