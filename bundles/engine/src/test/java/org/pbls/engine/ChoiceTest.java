package org.pbls.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pbls.api.MoveSource;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.NeighbourhoodStats;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent;
import org.pbls.api.solver.Swap;
import org.pbls.model.Move;
import org.pbls.model.TimetableView;
import org.pbls.testkit.PlainWorkspace;

/** A local search that chooses among moves, and among neighbourhoods. Its assertions fail the run's test through a fault. */
class ChoiceTest {
    private final Rig rig = new Rig();

    @AfterEach
    void endRuns() {
        rig.close();
    }

    @Test
    void aKeptMoveHasItsPriceLaterAndIsCreditedToItsNeighbourhood() throws InterruptedException {
        rig.addSearch("best-of", (workspace, parameters) -> () -> {
            TimetableView timetable = workspace.timetable();
            Move kept = new Move();
            double lowest = Double.POSITIVE_INFINITY;
            for (int draw = 0; draw < 300; draw++) {
                double price = workspace.draw(0);
                if (price < lowest) {
                    lowest = price;
                    kept.copyFrom(workspace.drawn());
                }
            }
            long version = timetable.version();
            int before = timetable.penalty();

            assertThat(workspace.price(kept)).isEqualTo(lowest);
            assertThat(timetable.version()).isEqualTo(version);
            assertThat(workspace.accept(kept, 0)).isTrue();
            assertThat((double) timetable.penalty() - before).isEqualTo(lowest);
            assertThat(timetable.slotOf(kept.event(0))).isEqualTo(kept.slot(0));
        });

        Run run = rig.finish(Rig.request().search("best-of").budget(Budget.ofIterations(4)));

        assertThat(Rig.texts(run, RunEvent.Kind.FAULT)).isEmpty();
        assertThat(Rig.row(run, "ns1"))
                .extracting(NeighbourhoodStats::draws, NeighbourhoodStats::accepted)
                .containsExactly(1_200L, 4L);
    }

    @Test
    void weightsAreSetByName() throws InterruptedException {
        rig.addNeighbourhood("other", PlainWorkspace.randomMoves());
        rig.addNeighbourhood("idle", Rig.from(MoveSource.IDLE));
        Map<String, Double> wanted = Map.of("ns1", 1.0, "other", 3.0, "idle", 5.0);
        rig.addSearch("weigh", (workspace, parameters) -> {
            IntStream.range(0, workspace.neighbourhoods())
                    .forEach(each -> workspace.setWeight(each, wanted.get(workspace.name(each))));
            return () -> IntStream.range(0, 10_000).forEach(draw -> workspace.draw(workspace.pick()));
        });

        Run run = rig.finish(Rig.request()
                .search("weigh")
                .neighbourhoods(List.of("idle", "other", "ns1"))
                .budget(Budget.ofIterations(1)));

        assertThat(Rig.row(run, "other").draws()).isBetween(7_300L, 7_700L);
        assertThat(Rig.row(run, "idle").draws()).isZero();
    }

    @Test
    void onlyASearchThatCountedTheNeighbourhoodsIsOpenedAgainWhenOneJoins() {
        AtomicInteger opened = new AtomicInteger();
        rig.addNeighbourhood("other", PlainWorkspace.randomMoves());
        rig.addSearch("plain", (workspace, parameters) -> {
            opened.incrementAndGet();
            return Rig.descent().open(workspace, parameters);
        });
        rig.addSearch("sized", (workspace, parameters) -> {
            long[] counts = new long[workspace.neighbourhoods()];
            return () -> {
                int picked = workspace.pick();
                counts[picked] += workspace.attempt(picked, 1) ? 1 : 0;
            };
        });

        for (String search : List.of("plain", "sized")) {
            Run run = rig.searching(Rig.request().search(search).neighbourhoods(List.of("ns1")));
            Rig.goesOn(run);
            run.swap(Swap.adding("other"));
            Rig.eventually(() -> Rig.row(run, "other").draws() > 100);

            assertThat(Rig.texts(run, RunEvent.Kind.FAULT)).isEmpty();
            run.close();
        }
        assertThat(opened).hasValue(1);
    }
}
