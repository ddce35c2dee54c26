package org.pbls.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pbls.api.Construction;
import org.pbls.api.Controller;
import org.pbls.api.Neighbourhood;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Status;
import org.pbls.api.solver.Swap;
import org.pbls.model.Assignment;
import org.pbls.model.Move;
import org.pbls.model.Score;
import org.pbls.testkit.PlainWorkspace;

class FaultTest {
    private final Rig rig = new Rig();
    private final Semaphore never = new Semaphore(0);

    @AfterEach
    void closeRuns() {
        rig.close();
        never.release(100);
    }

    @Test
    void neighbourhoodsThatThrowOrProposeNonsenseAreSetAsideByName() {
        Map<Neighbourhood, String> faults = Map.of(
                Rig.from(move -> Integer.parseInt("x") > 0),
                "threw NumberFormatException: For input string: \"x\" at ",
                Rig.from(FaultTest::recurse),
                "threw StackOverflowError at ",
                (timetable, random, parameters) -> null,
                "threw NullPointerException: open returned null",
                Rig.from(move -> true),
                "malformed moves, the first with no steps",
                Rig.from(move -> move.toSlot(9_999, 0) != null),
                "the first with event 9999 is not 0 to 245");
        Run run = rig.searching(Rig.request().threads(2));

        faults.forEach((neighbourhood, complaint) -> {
            rig.addNeighbourhood("bad", neighbourhood);
            expectSetAside(run, () -> run.swap(Swap.adding("bad")), "neighbourhood bad", complaint);
            assertThat(Rig.row(run, "bad").active()).isFalse();
            run.swap(Swap.removing("bad"));
            rig.remove("bad");
        });
    }

    @Test
    void aNeighbourhoodThatHangsIsSetAsideAndItsThreadReplaced() {
        rig.addNeighbourhood("stuck", Rig.from(move -> hang()));
        Run run = rig.searching(Rig.request().set("engine.hangSeconds", "1"));

        expectSetAside(run, () -> run.swap(Swap.adding("stuck")), "neighbourhood stuck", "FaultTest.hang");
    }

    @Test
    void aSearchThatThrowsOrNeverAsksToProceedGivesWayToAnother() {
        rig.addSearch("throws", (workspace, parameters) -> workspace::accept);
        rig.addSearch("deaf", (workspace, parameters) -> () -> {
            while (workspace.neighbourhoods() > 0) {
                workspace.attempt(0, 0);
            }
        });
        Run run = rig.searching(Rig.request().set("engine.hangSeconds", "1"));

        expectSetAside(run, () -> run.swap(Swap.toSearch("throws")), "local search throws", "must follow a draw");
        expectSetAside(run, () -> run.swap(Swap.toSearch("deaf")), "local search deaf", "hung for 1.0 s");
    }

    @Test
    void aControllerThatNeverReturnsGivesWayToAnother() {
        rig.add("stubborn", ComponentInfo.Role.CONTROLLER, (Controller) parameters -> worker -> {
            while (never.availablePermits() == 0) {
                worker.improve();
            }
        });
        Run run = rig.searching(Rig.request().controller("stubborn").set("engine.hangSeconds", "1"));

        expectSetAside(run, () -> run.swap(Swap.setting("ns1.level", "2")), "controller stubborn", "hung");
    }

    @Test
    void thePresetsComponentsStandInForAFailedConstructionAndOnlyNeighbourhood() throws InterruptedException {
        rig.add("broken", ComponentInfo.Role.CONSTRUCTION, (Construction)
                (workspace, parameters) -> workspace.accept());
        rig.addNeighbourhood("bad", Rig.from(move -> true));

        Run run = rig.finish(Rig.request()
                .construction("broken")
                .neighbourhoods(List.of("bad"))
                .budget(Budget.ofMoves(50_000)));

        assertThat(Rig.texts(run, RunEvent.Kind.FAULT)).hasSize(2);
        assertThat(run.best().score().feasible()).isTrue();
        assertThat(Rig.row(run, "ns1").accepted()).isPositive();
    }

    @Test
    void whatAConstructionBuiltBeforeItHungIsKept() {
        Assignment built = rig.searching(Rig.request()).best().timetable();
        rig.add("stuck", ComponentInfo.Role.CONSTRUCTION, (Construction) (workspace, parameters) -> {
            workspace.load(built);
            hang();
        });
        Run run = rig.start(Rig.request().construction("stuck"));
        Rig.eventually(never::hasQueuedThreads);

        run.cancel();

        assertThat(run.best().timetable()).isEqualTo(built);
    }

    @Test
    void runningOutOfMemoryWithNoStandInFailsTheRunRatherThanWait() throws InterruptedException {
        rig.remove("mpca-arda");
        rig.addSearch("greedy", (workspace, parameters) -> {
            throw new OutOfMemoryError("Java heap space");
        });

        Status status = rig.finish(Rig.request().search("greedy")).status();

        assertThat(status.state()).isEqualTo(Status.State.FAILED);
        assertThat(status.detail()).startsWith("out of memory");
        assertThat(status.best().feasible()).isTrue();
    }

    @Test
    void settingAParameterGivesAComponentAnotherTry() {
        rig.addNeighbourhood(
                "picky",
                (timetable, random, parameters) ->
                        parameters.as(SwapTest.Level.class).level() > 1 ? move -> false : null);
        Run run = rig.searching(Rig.request().neighbourhoods(List.of("ns1", "picky")));
        Rig.eventually(() -> !Rig.row(run, "picky").active());

        run.swap(Swap.setting("picky.level", "2"));

        Rig.eventually(() -> Rig.row(run, "picky").draws() > 0);
    }

    @Test
    void anUpdateGivesAComponentAnotherTry() {
        rig.addNeighbourhood("mine", Rig.from(move -> true));
        Run run = rig.searching(Rig.request().neighbourhoods(List.of("ns1", "mine")));
        Rig.eventually(() -> !Rig.row(run, "mine").active());

        rig.remove("mine");
        rig.addNeighbourhood("mine", PlainWorkspace.randomMoves());

        Rig.eventually(() -> Rig.row(run, "mine").accepted() > 0);
    }

    @Test
    void aHungThreadDoesNotKeepARunFromEnding() throws InterruptedException {
        rig.addNeighbourhood("stuck", Rig.from(move -> hang()));
        Run run = rig.searching(Rig.request().neighbourhoods(List.of("stuck")).set("engine.hangSeconds", "1000"));
        Rig.eventually(never::hasQueuedThreads);

        run.cancel();

        assertThat(run.await(Rig.PATIENCE)).isTrue();
        assertThat(run.best().score().feasible()).isTrue();
        assertThat(Rig.texts(run, RunEvent.Kind.FAULT))
                .singleElement()
                .asString()
                .contains("stuck", "had not returned");
    }

    private void expectSetAside(Run run, Runnable cause, String name, String complaint) {
        int earlier = Rig.texts(run, RunEvent.Kind.FAULT).size();
        Score before = run.best().score();

        cause.run();

        Rig.eventually(() -> Rig.texts(run, RunEvent.Kind.FAULT).size() > earlier);
        Rig.goesOn(run);
        assertThat(Rig.texts(run, RunEvent.Kind.FAULT).stream().skip(earlier))
                .singleElement()
                .asString()
                .startsWith(name + " (test ")
                .contains("was set aside", complaint);
        assertThat(run.best().score()).isLessThanOrEqualTo(before).matches(Score::feasible);
    }

    private boolean hang() {
        never.acquireUninterruptibly();
        return false;
    }

    private static boolean recurse(Move move) {
        return recurse(move) && recurse(move);
    }
}
