package org.pbls.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.pbls.api.Construction;
import org.pbls.api.Controller;
import org.pbls.api.LocalSearch;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Portion;
import org.pbls.api.Worker;
import org.pbls.model.Instance;
import org.pbls.model.Move;
import org.pbls.testkit.PlainWorkspace;
import org.pbls.testkit.RandomInstances;

class ProbeTest {
    private static final Instance INSTANCE = RandomInstances.roomy(1).instance();

    private static Object kept;

    @Test
    void aSoundComponentOfEachRoleHasNoFaults() throws InterruptedException {
        LocalSearch search = (workspace, parameters) -> () -> workspace.attempt(workspace.pick(), 0);
        Controller controller = parameters -> Worker::improve;
        Construction construction = (workspace, parameters) -> workspace.attempt(new Move().toSlot(0, 0), 0);

        for (Object component : List.of(PlainWorkspace.randomMoves(), search, controller, construction)) {
            Findings findings = probe(component, Duration.ZERO);

            assertThat(findings.faults()).isEmpty();
            assertThat(findings.repeatable()).isTrue();
            assertThat(findings.accepted()).isPositive();
        }
    }

    @Test
    void whatAControllerDoesAfterALongPortionIsChecked() throws InterruptedException {
        AtomicInteger opened = new AtomicInteger();
        Controller remembers = parameters -> {
            int slot = opened.incrementAndGet();
            return worker -> {
                if (worker.improve(Portion.ofMoves(1_000_000)) && worker.improve(Portion.ofShare(1))) {
                    worker.workspace().attempt(new Move().toSlot(3, slot), 0);
                }
            };
        };

        assertThat(probe(remembers, Duration.ZERO).faults())
                .singleElement()
                .asString()
                .contains("more than its seed");
    }

    @Test
    void theFirstMalformedMoveIsShown() throws InterruptedException {
        Neighbourhood forgetsUnplaced = (timetable, random, parameters) -> move -> {
            move.toSlot(1, timetable.slotOf(0));
            return true;
        };

        Findings findings = probe(forgetsUnplaced, Duration.ZERO);

        assertThat(findings.faults())
                .containsExactly("move 1 is malformed: slot -1 is not 0 to 44 in the move [event 1 to slot -1]");
        assertThat(findings.malformed()).isEqualTo(findings.moves());
    }

    @Test
    void stateThatOutlivesOpenIsCaughtAsDependenceOnMoreThanTheSeed() throws InterruptedException {
        AtomicInteger opened = new AtomicInteger();
        Neighbourhood remembers = (timetable, random, parameters) -> {
            int slot = opened.incrementAndGet();
            return move -> move.toSlot(3, slot) != null;
        };

        Findings findings = probe(remembers, Duration.ZERO);

        assertThat(findings.repeatable()).isFalse();
        assertThat(findings.faults())
                .singleElement()
                .asString()
                .contains("more than its seed: step 1 was [event 3 to slot 1]", "second pass [event 3 to slot 2]");
    }

    @Test
    void allocationIsMeasuredPerMove() throws InterruptedException {
        Neighbourhood wasteful = (timetable, random, parameters) -> move -> {
            kept = new byte[1_000];
            return false;
        };

        assertThat(probe(wasteful, Duration.ofMillis(50)).bytesPerMove()).isGreaterThanOrEqualTo(1_000);
        assertThat(kept).isNotNull();
    }

    @Test
    void aThrowIsReportedWithItsMoveAndLine() throws InterruptedException {
        AtomicInteger draws = new AtomicInteger();
        Neighbourhood divides = (timetable, random, parameters) -> move -> 1 / (7 - draws.incrementAndGet()) > 1;

        assertThat(probe(divides, Duration.ZERO).faults())
                .singleElement()
                .asString()
                .startsWith("at move 7 it threw ArithmeticException")
                .contains("ProbeTest.java");
    }

    @Test
    void aHangIsReported() throws InterruptedException {
        Semaphore never = new Semaphore(0);
        Neighbourhood stuck = (timetable, random, parameters) -> move -> {
            never.acquireUninterruptibly();
            return false;
        };

        assertThat(probe(stuck, Duration.ZERO).faults())
                .singleElement()
                .asString()
                .startsWith("at move 1 it hung");
        never.release();
    }

    private static Findings probe(Object component, Duration measuring) throws InterruptedException {
        return Probe.run(component, Parameters.DEFAULTS, INSTANCE, 1, measuring);
    }
}
