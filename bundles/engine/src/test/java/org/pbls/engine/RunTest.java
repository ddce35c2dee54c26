package org.pbls.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pbls.api.InputException;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.NeighbourhoodStats;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.Solution;
import org.pbls.api.solver.Status;
import org.pbls.api.solver.TracePoint;
import org.pbls.model.Assignment;
import org.pbls.model.Score;

class RunTest {
    private final Rig rig = new Rig();

    @AfterEach
    void closeRuns() {
        rig.close();
    }

    @Test
    void aSeedAndAMoveBudgetGiveOneTimetableWhateverElseGoesOn() throws InterruptedException {
        Request.Builder request = Rig.request().budget(Budget.ofMoves(400_001)).seed(5);
        Run alone = rig.finish(request);

        rig.searching(Rig.request());
        Run disturbed = rig.start(request);
        while (!disturbed.await(Duration.ofMillis(2))) {
            disturbed.pause();
            rig.addNeighbourhood("bystander", Rig.from(move -> false));
            rig.remove("bystander");
            disturbed.resume();
        }

        assertThat(alone.status().moves()).isEqualTo(400_001);
        assertThat(disturbed.best()).isEqualTo(alone.best());
        assertThat(Rig.row(disturbed, "ns1").accepted())
                .isEqualTo(Rig.row(alone, "ns1").accepted());
        assertThat(rig.finish(request.seed(6)).best().timetable())
                .isNotEqualTo(alone.best().timetable());
    }

    @Test
    void threadsShareTheBudget() throws InterruptedException {
        assertThat(rig.finish(Rig.request().threads(3).budget(Budget.ofIterations(50)))
                        .status()
                        .iterations())
                .isEqualTo(50);
        assertThat(rig.finish(Rig.request().threads(3).budget(Budget.ofMoves(99_999)))
                        .status()
                        .moves())
                .isEqualTo(99_999);
    }

    @Test
    void iterationsCountInTheStatusButNotInTheProgressThatASearchWaitsFor() throws InterruptedException {
        Set<Double> seen = ConcurrentHashMap.newKeySet();
        rig.addSearch("watcher", (workspace, parameters) -> () -> seen.add(workspace.progress()));

        Run run = rig.finish(Rig.request().search("watcher").threads(4).budget(Budget.ofIterations(50)));

        assertThat(seen).containsExactly(0.0);
        assertThat(run.status().progress()).isEqualTo(1);
    }

    @Test
    void aValidTimetableToStartFromIsTheBestBeforeAnyThreadHasRun() throws InterruptedException {
        Solution earlier =
                rig.finish(Rig.request().budget(Budget.ofMoves(50_000))).best();
        Registry registry = new Registry();
        rig.providers.forEach(registry::add);

        Request request = Rig.request().from(earlier.timetable()).build();
        SearchRun notStarted = new SearchRun(
                1, Outset.of(Rig.INSTANCE, request, new RuleBook(registry), 5), request, registry, run -> {});

        assertThat(notStarted.best()).isEqualTo(earlier);
    }

    @Test
    void aTimeBudgetEndsTheRun() throws InterruptedException {
        Status status = rig.finish(Rig.request().budget(Budget.ofTime(Duration.ofMillis(100))))
                .status();

        assertThat(status.state()).isEqualTo(Status.State.DONE);
        assertThat(status.detail()).isEqualTo("budget spent");
        assertThat(status.progress()).isEqualTo(1);
    }

    @Test
    void aMoveBudgetEndsEvenASearchThatNeverDraws() throws InterruptedException {
        rig.addSearch("idle", (workspace, parameters) -> () -> {});

        assertThat(rig.finish(Rig.request().search("idle").budget(Budget.ofMoves(20_000)))
                        .status()
                        .moves())
                .isEqualTo(20_000);
    }

    @Test
    void theTargetEndsTheRunAtTheMoveThatReachesIt() throws InterruptedException {
        Run run = rig.finish(Rig.request().target(180).set("engine.assert", "true"));

        assertThat(run.status().detail()).isEqualTo("target reached");
        assertThat(run.best().score().feasible()).isTrue();
        assertThat(run.best().score().penalty()).isBetween(176, 180);
        assertThat(run.trace())
                .last()
                .extracting(TracePoint::penalty)
                .isEqualTo(run.best().score().penalty());
    }

    @Test
    void thePresetsFillInTheBudgetAndThreads() {
        Request paper = rig.start(Request.builder().preset("paper")).request();
        Request best = Preset.named("best").complete(Request.builder().build());

        assertThat(paper.budget()).contains(Budget.ofIterations(500_000));
        assertThat(paper.threads()).hasValue(1);
        assertThat(best.budget()).contains(Budget.ofTime(Duration.ofSeconds(10)));
        assertThat(best.threads()).hasValue(Runtime.getRuntime().availableProcessors());
    }

    @Test
    void aPausedRunHoldsItsMovesAndItsClock() throws InterruptedException {
        Run run = rig.searching(Rig.request());
        run.pause();
        Status paused = run.status();

        assertThat(run.await(Duration.ofMillis(100))).isFalse();
        assertThat(run.status()).isEqualTo(paused);
        assertThat(paused.state()).isEqualTo(Status.State.PAUSED);
        run.resume();
        Rig.goesOn(run);
    }

    @Test
    void oneSlowDrawDoesNotMakeTheNeighbourhoodsTimesExceedTheRuns() {
        AtomicBoolean first = new AtomicBoolean(true);
        rig.addNeighbourhood("cold", Rig.from(move -> {
            LockSupport.parkNanos(first.getAndSet(false) ? 100_000_000 : 0);
            return false;
        }));
        Run run = rig.searching(Rig.request().neighbourhoods(List.of("ns1", "cold")));
        Rig.eventually(() -> Rig.row(run, "cold").draws() > 1_000);
        run.pause();

        assertThat(run.neighbourhoodStats().stream()
                        .mapToDouble(NeighbourhoodStats::seconds)
                        .sum())
                .isPositive()
                .isLessThanOrEqualTo(run.status().seconds());
    }

    @Test
    void cancellingKeepsTheBestAndClosingForgetsTheRun() {
        Run run = rig.searching(Rig.request());
        run.pause();
        run.cancel();

        assertThat(run.status().state()).isEqualTo(Status.State.CANCELLED);
        assertThat(run.best().score().feasible()).isTrue();
        assertThat(rig.engine.runs()).containsExactly(run);
        run.close();
        assertThat(rig.engine.runs()).isEmpty();
    }

    @Test
    void aRunGoesOnFromAnEarlierTimetableAndMendsABrokenOne() throws InterruptedException {
        Solution earlier =
                rig.finish(Rig.request().budget(Budget.ofMoves(200_000))).best();
        Assignment allInOnePlace = Assignment.of(new int[6 * 41], new int[6 * 41]);

        assertThat(rig.finish(Rig.request().from(earlier.timetable()).budget(Budget.ofMoves(1)))
                        .best()
                        .score())
                .isLessThanOrEqualTo(earlier.score());
        assertThat(rig.finish(Rig.request().from(allInOnePlace).budget(Budget.ofMoves(20_000)))
                        .best()
                        .score())
                .matches(Score::feasible);
    }

    @Test
    void statisticsFollowTheDrawsAndTheWeights() throws InterruptedException {
        rig.addNeighbourhood("none", Rig.from(move -> false));
        Run run = rig.finish(Rig.request()
                .neighbourhoods(List.of("ns1", "none"))
                .set("none.weight", "3")
                .budget(Budget.ofIterations(200)));
        NeighbourhoodStats moves = Rig.row(run, "ns1");
        NeighbourhoodStats none = Rig.row(run, "none");

        assertThat(moves.draws() + none.draws()).isEqualTo(100_000);
        assertThat(none.empty()).isEqualTo(none.draws()).isBetween(74_000L, 76_000L);
        assertThat(moves.infeasible()).isBetween(moves.draws() / 2, moves.draws() - moves.accepted());
        assertThat(moves.improving()).isBetween(1L, moves.accepted());
        assertThat(moves.gained()).isGreaterThanOrEqualTo(moves.improving());
    }

    @Test
    void aSearchMayPriceFirstAndAcceptAfterwards() throws InterruptedException {
        List<Double> errors = new CopyOnWriteArrayList<>();
        rig.addSearch("two-step", (workspace, parameters) -> () -> {
            int before = workspace.timetable().penalty();
            double price = workspace.draw(0);
            if (price < 0) {
                workspace.accept();
                errors.add(workspace.timetable().penalty() - before - price);
            }
        });

        rig.finish(Rig.request().search("two-step").budget(Budget.ofIterations(5_000)));

        assertThat(errors).isNotEmpty().containsOnly(0.0);
    }

    @Test
    void wrongNamesAndValuesAreRefusedWithTheNearestOnes() {
        Map<Request.Builder, String> refusals = Map.of(
                Rig.request().preset("papr"), "unknown preset \"papr\"; nearest: paper",
                Rig.request().search("mpca"), "unknown local search \"mpca\"; nearest: mpca-arda",
                Rig.request().search("ns1"), "unknown local search \"ns1\"",
                Rig.request().shakes(List.of("ns9")), "unknown neighbourhood \"ns9\"; nearest: ns1",
                Rig.request().neighbourhoods(List.of()), "a run needs at least one neighbourhood",
                Rig.request().set("pbl.level", "1"), "unknown component \"pbl\"; nearest: pbls",
                Rig.request().set("pbls.levle", "1"), "unknown parameter \"pbls.levle\"; nearest: pbls.level",
                Rig.request().set("pbls.level", "NaN"), "pbls.level=NaN: expected a number",
                Rig.request().set("ns1.weight", "-1"), "ns1.weight=-1: must be at least 0",
                Rig.request().from(Assignment.empty(1)), "the timetable to start from is for another instance");

        refusals.forEach((request, message) -> assertThatThrownBy(() -> rig.start(request))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message));
        assertThat(rig.engine.runs()).isEmpty();
    }
}
