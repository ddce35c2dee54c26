package org.pbls.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbls.api.Construction;
import org.pbls.api.MoveSource;
import org.pbls.api.solver.ComponentInfo;
import org.pbls.api.solver.LineUp;
import org.pbls.api.solver.NeighbourhoodStats;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Status;
import org.pbls.api.solver.Swap;
import org.pbls.testkit.PlainWorkspace;

class SwapTest {
    private final Rig rig = new Rig();

    @AfterEach
    void closeRuns() {
        rig.close();
    }

    @Test
    void aNewNeighbourhoodJoinsBySwapOrByItselfIfTheRunAskedForAll() {
        Run named = rig.searching(Rig.request());
        Run all = rig.searching(Rig.request().neighbourhoods(List.of(LineUp.ALL)));

        rig.addNeighbourhood("fresh", Rig.from(move -> false));

        Rig.eventually(() -> Rig.row(all, "fresh").draws() > 0);
        assertThat(named.neighbourhoodStats()).map(NeighbourhoodStats::name).containsExactly("ns1");
        named.swap(Swap.adding("fresh"));
        Rig.eventually(() -> Rig.row(named, "fresh").draws() > 0);
        assertThat(Rig.texts(named, RunEvent.Kind.SWAP)).containsExactly("neighbourhood fresh (test 1.0.5) joined");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onceRemovalReturnsNoThreadHoldsTheComponent(boolean paused) {
        AtomicLong calls = new AtomicLong();
        WeakReference<MoveSource> source = addCounting("leaving", calls);
        Run run = rig.searching(Rig.request().threads(2).neighbourhoods(List.of("ns1", "leaving")));
        Rig.eventually(() -> calls.get() > 0);
        if (paused) {
            run.pause();
        }

        rig.remove("leaving");

        long callsAtRemoval = calls.get();
        Rig.eventually(() -> {
            System.gc();
            return source.get() == null;
        });
        run.resume();
        Rig.goesOn(run);
        assertThat(calls).hasValue(callsAtRemoval);
        assertThat(Rig.row(run, "leaving").active()).isFalse();
        assertThat(Rig.row(run, "leaving").draws()).isEqualTo(callsAtRemoval);
    }

    @Test
    void aParameterChangeReopensOnlyItsComponent() {
        List<String> opened = new CopyOnWriteArrayList<>();
        for (String name : List.of("a", "b")) {
            rig.addNeighbourhood(name, (timetable, random, parameters) -> {
                opened.add(name + parameters.as(Level.class).level());
                return move -> false;
            });
        }
        Run run = rig.searching(Rig.request().neighbourhoods(List.of("a", "b")));

        run.swap(Swap.setting("b.level", "7"));

        Rig.goesOn(run);
        assertThat(opened).containsExactly("a1.0", "b1.0", "b7.0");
        assertThat(Rig.texts(run, RunEvent.Kind.SWAP)).containsExactly("set b.level=7");
    }

    @Test
    void aRefusedSwapChangesNothing() {
        rig.addSearch("other", Rig.descent());
        Run run = rig.searching(Rig.request());
        LineUp before = run.status().lineUp();

        assertThatThrownBy(() -> run.swap(new Swap("other", null, List.of(), List.of("ns11"), Map.of())))
                .hasMessageStartingWith("unknown neighbourhood of this run \"ns11\"; nearest: ns1");

        assertThat(run.status().lineUp()).isEqualTo(before);
        run.cancel();
        assertThatThrownBy(() -> run.swap(Swap.toSearch("other"))).hasMessage("run 1 has ended");
    }

    @Test
    void aRunWaitsForWhatItLacksAndGoesOnWhenThatReturns() {
        Run run = rig.searching(Rig.request());
        rig.remove("mpca-arda");
        rig.remove("ns1");
        Status waiting = run.status();

        assertThat(waiting.state()).isEqualTo(Status.State.WAITING);
        assertThat(waiting.detail())
                .startsWith(
                        "waiting for a local search (mpca-arda is not active) and a neighbourhood (ns1 is not active");
        assertThat(waiting.best().feasible()).isTrue();
        rig.addNeighbourhood("ns1", PlainWorkspace.randomMoves());
        assertThat(run.status().seconds()).isEqualTo(waiting.seconds());
        rig.addSearch("mpca-arda", Rig.descent());
        Rig.goesOn(run);
    }

    @Test
    void anotherSearchStandsInUntilTheRunsOwnIsBack() {
        rig.addSearch("other", Rig.descent());
        Run run = rig.searching(Rig.request());

        rig.remove("mpca-arda");
        Rig.goesOn(run);
        rig.addSearch("mpca-arda", Rig.descent());

        assertThat(Rig.texts(run, RunEvent.Kind.SWAP))
                .containsExactly(
                        "local search mpca-arda (test 1.0.3) left",
                        "local search other (test 1.0.5) joined",
                        "local search other (test 1.0.5) left",
                        "local search mpca-arda (test 1.0.6) joined");
    }

    @Test
    void ofTwoWithOneNameTheHigherRankingWinsAndThenTheLaterBundle() {
        rig.add("twin", ComponentInfo.Role.SHAKE, Rig.from(move -> false), 0);
        rig.add("twin", ComponentInfo.Role.SHAKE, Rig.from(move -> false), 0);
        rig.add("twin", ComponentInfo.Role.SHAKE, Rig.from(move -> false), -1);

        assertThat(rig.engine.components())
                .filteredOn(info -> info.name().equals("twin"))
                .map(info -> info.version() + (info.shadowed() ? " shadowed" : ""))
                .containsExactly("1.0.6", "1.0.5 shadowed", "1.0.7 shadowed");
    }

    @Test
    void aSwapDoesNotRestartTheConstruction() {
        AtomicInteger builds = new AtomicInteger();
        AtomicBoolean released = new AtomicBoolean();
        rig.addSearch("other", Rig.descent());
        rig.add("slow", ComponentInfo.Role.CONSTRUCTION, (Construction) (workspace, parameters) -> {
            builds.incrementAndGet();
            while (!released.get() && workspace.proceed()) {
                Thread.onSpinWait();
            }
            Rig.firstFit(workspace, parameters);
        });
        Run run = rig.start(Rig.request().construction("slow"));
        Rig.eventually(() -> builds.get() > 0);

        run.swap(Swap.toSearch("other"));
        rig.remove("ns1");
        rig.addNeighbourhood("ns1", PlainWorkspace.randomMoves());
        released.set(true);

        Rig.eventually(() -> run.status().iterations() > 0);
        assertThat(builds).hasValue(1);
        assertThat(run.best().score().feasible()).isTrue();
    }

    @interface Level {
        double level() default 1;
    }

    private WeakReference<MoveSource> addCounting(String name, AtomicLong calls) {
        MoveSource source = move -> calls.incrementAndGet() < 0;
        rig.addNeighbourhood(name, Rig.from(source));
        return new WeakReference<>(source);
    }
}
