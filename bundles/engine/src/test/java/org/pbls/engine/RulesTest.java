package org.pbls.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pbls.api.Controller;
import org.pbls.api.InputException;
import org.pbls.api.Rule;
import org.pbls.api.Worker;
import org.pbls.api.solver.Budget;
import org.pbls.api.solver.ComponentInfo.Role;
import org.pbls.api.solver.Request;
import org.pbls.api.solver.Run;
import org.pbls.api.solver.RunEvent.Kind;
import org.pbls.api.solver.Solution;
import org.pbls.api.solver.Status.State;
import org.pbls.api.solver.Swap;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.model.Use;
import org.pbls.testkit.DictatedRule;

class RulesTest {
    private final Rig rig = new Rig();
    private final Semaphore never = new Semaphore(0);
    private final AtomicBoolean armed = new AtomicBoolean();

    @AfterEach
    void closeRuns() {
        rig.close();
        never.release(100);
    }

    @Test
    void anUnknownRuleIsRefusedWithItsPlaceAndTheNearestName() {
        addRule("flat", new DictatedRule(() -> 1));
        Use typo = use("falt").source("rules.csv, row 2").build();

        assertThatThrownBy(() -> start(Rig.request(), typo))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("rules.csv, row 2: ")
                .hasMessageContainingAll("falt", "flat");
        assertThat(rig.engine.runs()).isEmpty();
    }

    @Test
    void aSwapAddsAndRemovesARuleAndTheBestIsScoredAgain() {
        addRule("flat", new DictatedRule(() -> 100));
        Run run = rig.searching(Rig.request());
        run.pause();
        Solution before = run.best();

        run.swap(Swap.ofRules(List.of(use("flat").weight(10).build()), List.of()));

        assertThat(run.best().timetable()).isEqualTo(before.timetable());
        assertThat(run.best().score().penalty()).isEqualTo(before.score().penalty() + 1_000);
        assertThat(Rig.texts(run, Kind.SWAP)).anyMatch(text -> text.contains("the best was scored again"));
        run.resume();
        Rig.goesOn(run);
        assertThat(run.best().score().rules()).containsEntry("flat", 1_000);

        run.swap(Swap.ofRules(List.of(), List.of("flat")));

        Rig.goesOn(run);
        assertThat(run.instance().rules()).isEmpty();
        assertThat(run.best().score().rules()).isEmpty();
        assertThat(run.best().score()).isLessThanOrEqualTo(before.score());
    }

    @Test
    void aSwapThatIsRefusedChangesNothing() {
        addRule("flat", new DictatedRule(() -> 1));
        addRule("negative", new DictatedRule(() -> -1));
        Run run = rig.searching(Rig.request());
        List<Use> flat = List.of(use("flat").build());

        for (Swap swap : List.of(
                Swap.ofRules(List.of(use("unknown").build()), List.of()),
                Swap.ofRules(List.of(use("negative").build()), List.of()),
                Swap.ofRules(List.of(use("flat").value("3").build()), List.of()),
                Swap.ofRules(flat, List.of("absent")),
                new Swap("unknown", null, List.of(), List.of(), Map.of(), flat, List.of()))) {
            assertThatThrownBy(() -> run.swap(swap)).isInstanceOf(InputException.class);
        }

        assertThat(run.instance().rules()).isEmpty();
        Rig.goesOn(run);
    }

    @Test
    void aRuleThatHangsJustBeforeTheEndIsNamed() {
        addRule("late", new DictatedRule(() -> {
            if (armed.get()) {
                never.acquireUninterruptibly();
            }
            return 1;
        }));
        Run run = searching(Rig.request().set("engine.hangSeconds", "600"), "late");
        armed.set(true);
        Rig.eventually(never::hasQueuedThreads);

        run.cancel();

        Rig.eventually(() -> run.status().state().ended());
        assertThat(run.status().state()).isEqualTo(State.FAILED);
        assertThat(run.status().detail()).startsWith("the rule late hung");
    }

    @Test
    void aControllerForgetsTheCostsOfTheOldRules() {
        AtomicInteger opened = new AtomicInteger();
        rig.add("counting", Role.CONTROLLER, (Controller) parameters -> {
            opened.incrementAndGet();
            return Worker::improve;
        });
        addRule("flat", new DictatedRule(() -> 1));
        Run run = rig.searching(Rig.request().controller("counting"));
        Rig.goesOn(run);

        run.swap(Swap.ofRules(List.of(use("flat").build()), List.of()));

        Rig.eventually(() -> opened.get() == 2);
    }

    @Test
    void withoutTheRuleThatWaivedCapacityAnEventLosesItsSmallRoom() {
        addRule("squeeze", (terms, use) -> {
            terms.waiveCapacity(0);
            terms.room(0, room -> 1);
        });
        Instance small = Instance.builder(2, 1, 0, 0).capacity(0, 5).size(0, 9).build();
        Run run = rig.engine.start(
                small.withRules(List.of(Use.builder(small, "squeeze").build())),
                Rig.request().build());
        Rig.eventually(() -> run.best().score().feasible());

        run.swap(Swap.ofRules(List.of(), List.of("squeeze")));

        Rig.goesOn(run);
        assertThat(run.best().timetable().slotOf(0)).isEqualTo(Assignment.UNPLACED);
        assertThat(run.best().score()).isEqualTo(new Score(0, 1, 9, 0, 0, 0, 0));
    }

    @Test
    void aRunWaitsForARuleThatHasGoneAndTakesItsNewVersion() {
        addRule("flat", new DictatedRule(() -> 100));
        Run run = searching(Rig.request(), "flat");

        rig.remove("flat");

        assertThat(run.status().state()).isEqualTo(State.WAITING);
        assertThat(run.status().detail()).isEqualTo("waiting for the rule flat (it is not active)");
        assertThat(run.best().score().rules()).containsEntry("flat", 100);

        addRule("flat", new DictatedRule(() -> -1));

        assertThat(run.status().detail()).isEqualTo("waiting for the rule flat (its new bundle has failed)");
        rig.addNeighbourhood("bystander", Rig.from(move -> false));
        assertThat(Rig.texts(run, Kind.FAULT)).containsExactly("the rule flat gave the cost -1, which is negative");

        rig.remove("flat");
        addRule("flat", new DictatedRule(() -> 200));

        assertThat(run.best().score().rules()).containsEntry("flat", 200);
        Rig.goesOn(run);
    }

    @Test
    void aRunThatWaitsForARuleGoesOnOnceThatIsSwappedOut() {
        addRule("flat", new DictatedRule(() -> 100));
        Run run = searching(Rig.request(), "flat");
        rig.remove("flat");

        run.swap(Swap.ofRules(List.of(), List.of("flat")));

        Rig.goesOn(run);
        assertThat(run.best().score().rules()).isEmpty();
    }

    @Test
    void aRuleThatThrowsFailsTheRun() throws InterruptedException {
        expectFailure(() -> Integer.parseInt("x"), "the rule moody threw NumberFormatException");
    }

    @Test
    void aRuleThatGivesANegativeCostFailsTheRun() throws InterruptedException {
        expectFailure(() -> -3, "the rule moody gave the cost -3, which is negative");
    }

    @Test
    void aRuleThatChangesItsAnswerFailsTheRun() throws InterruptedException {
        AtomicInteger calls = new AtomicInteger();
        expectFailure(() -> calls.incrementAndGet() % 7, "the rule moody gave an unrepeatable cost");
    }

    @Test
    void aRuleThatHangsFailsTheRun() throws InterruptedException {
        expectFailure(this::hang, "the rule moody hung for 1.0 s at DictatedRule.java:");
    }

    @Test
    void aRuleThatHangsAtOnceIsNamedBeforeARunStarts() {
        addRule("stuck", new DictatedRule(this::hang));

        assertThatThrownBy(() -> start(
                        Rig.request().set("engine.hangSeconds", "1"),
                        use("stuck").build()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("the rule stuck hung");
    }

    @Test
    void theBestMendsARequiredRuleAtAnyPenaltyButLeavesNoEventOutForIt() throws InterruptedException {
        addRule("late", (terms, use) -> terms.slot(0, slot -> slot == 44 ? 0 : 1));
        addRule("early", (terms, use) -> terms.slot(0, slot -> slot));
        addRule("nowhere", (terms, use) -> terms.slot(1, slot -> 1));
        Instance two = Instance.builder(2, 2, 0, 0).build();
        List<Use> uses = List.of(
                Use.builder(two, "late").required().build(),
                Use.builder(two, "early").weight(Use.MAX_WEIGHT).build(),
                Use.builder(two, "nowhere").required().build());

        Run run = rig.engine.start(
                two.withRules(uses), Rig.request().budget(Budget.ofMoves(5_000)).build());

        assertThat(run.await(Rig.PATIENCE)).isTrue();
        Score best = run.best().score();
        assertThat(best.unplaced()).isZero();
        assertThat(best.broken()).isEqualTo(Map.of("nowhere", 1));
        assertThat(best.hardViolations()).isEqualTo(1);
        assertThat(best.penalty()).isEqualTo(44 * Use.MAX_WEIGHT);
    }

    /** The rule behaves until the run has a timetable. That must be kept, and no other component blamed. */
    private void expectFailure(IntSupplier misbehaviour, String complaint) throws InterruptedException {
        addRule("moody", new DictatedRule(() -> armed.get() ? misbehaviour.getAsInt() : 100));
        Run run = searching(Rig.request().set("engine.hangSeconds", "1"), "moody");

        armed.set(true);

        assertThat(run.await(Rig.PATIENCE)).as("the run ended").isTrue();
        assertThat(run.status().state()).isEqualTo(State.FAILED);
        assertThat(run.status().detail()).startsWith(complaint);
        assertThat(Rig.texts(run, Kind.FAULT)).containsExactly(run.status().detail());
        assertThat(run.best().score().feasible()).isTrue();
    }

    private Run searching(Request.Builder request, String rule) {
        Run run = start(request, use(rule).build());
        Rig.eventually(() -> run.status().iterations() > 0);
        return run;
    }

    private Run start(Request.Builder request, Use use) {
        return rig.engine.start(Rig.INSTANCE.withRules(List.of(use)), request.build());
    }

    private void addRule(String name, Rule rule) {
        rig.add(name, Role.RULE, rule);
    }

    private static Use.Builder use(String rule) {
        return Use.builder(Rig.INSTANCE, rule);
    }

    private int hang() {
        never.acquireUninterruptibly();
        return 0;
    }
}
