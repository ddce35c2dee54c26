package org.pbls.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pbls.api.Improver;
import org.pbls.api.MoveSource;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Workspace;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Move;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.model.Use;
import org.pbls.testkit.PlainWorkspace;
import org.pbls.testkit.RandomInstances;

class AnnealingTest {
    /** Moves an event, leaves one out or brings one in, blindly. */
    static final Neighbourhood IN_AND_OUT = (view, random, parameters) -> move -> {
        boolean bringIn = view.unplaced() > 0 && random.nextInt(4) == 0;
        int event = bringIn
                ? view.unplacedEvent(random.nextInt(view.unplaced()))
                : random.nextInt(view.instance().events());
        return (!bringIn && random.nextInt(10) == 0 ? move.out(event) : move.toSlot(event, random.nextInt(45))) != null;
    };

    @Test
    void itLeavesEventsOutOnTheWayAndEndsOnADescentWithItsBestCompleteTimetable() {
        PlainWorkspace workspace = run(farFromZero(), 200_000);
        List<PlainWorkspace.Draw> draws = workspace.draws();

        assertThat(draws).anyMatch(draw -> draw.unplaced() > 0);
        assertThat(draws.subList(199_000, 200_000)).allMatch(draw -> draw.allowance() == 0 && draw.unplaced() == 0);
        assertThat(workspace.timetable().cost()).isEqualTo(Timetable.costOf(workspace.best()));
        assertThat(workspace.best().penalty() - 40)
                .isLessThan(RandomInstances.roomy(1).penalty() / 4);
    }

    @Test
    void itBreaksRequiredRulesOnTheWayAndEndsWithNoneBroken() {
        Instance plain = RandomInstances.roomy(1).instance();
        Instance instance = plain.withRules(
                        List.of(Use.builder(plain, "three a day").required().build()))
                .bind((terms, use) -> use.people()
                        .forEach(person -> terms.eachDay(person, busy -> Math.max(0, Integer.bitCount(busy) - 3))));
        Timetable timetable = new Timetable(instance);
        timetable.load(RandomInstances.roomy(1).snapshot());
        assertThat(timetable.brokenRules()).isPositive();
        int[] rises = {0};
        int[] last = {timetable.brokenRules()};
        Neighbourhood watched = (view, random, parameters) -> {
            MoveSource source = IN_AND_OUT.open(view, random, parameters);
            return move -> {
                rises[0] += view.brokenRules() > last[0] ? 1 : 0;
                last[0] = view.brokenRules();
                return source.propose(move);
            };
        };
        PlainWorkspace workspace = new PlainWorkspace(timetable, 100_000, watched);
        timetable.setAsserting(false);

        Improver annealer = new Annealing().open(workspace, Parameters.DEFAULTS);
        while (workspace.proceed()) {
            annealer.improve();
        }

        assertThat(rises[0]).isPositive();
        assertThat(workspace.best().feasible()).isTrue();
    }

    @Test
    void aRequiredRuleThatCannotBeKeptCostsNeitherAnEventNorThePenalty() {
        Timetable timetable = neverKept();
        int before = timetable.penalty();

        Score best = run(timetable, 100_000).best();

        assertThat(List.of(best.unplaced(), best.brokenRules())).containsExactly(0, 1);
        assertThat(best.penalty()).isLessThan(before / 4);
    }

    @Test
    void withNoBudgetItStillCoolsUnderARuleThatCannotBeKept() {
        Timetable timetable = neverKept();
        PlainWorkspace workspace = new PlainWorkspace(timetable, 200_000, IN_AND_OUT).unbounded();
        timetable.setAsserting(false);

        new Annealing().open(workspace, Parameters.DEFAULTS).improve();

        List<PlainWorkspace.Draw> draws = workspace.draws();
        assertThat(draws.subList(draws.size() - 100, draws.size()))
                .allMatch(draw -> draw.allowance() == 0 && draw.unplaced() == 0);
        assertThat(timetable.penalty()).isEqualTo(workspace.best().penalty());
    }

    @Test
    void aSwapWhileStepsAreMeasuredLeavesTheTemperaturesAsTheyWouldBe() {
        PlainWorkspace plain = new PlainWorkspace(neverKept(), 5_000, IN_AND_OUT);
        PlainWorkspace swapped = new PlainWorkspace(neverKept(), 5_000, IN_AND_OUT);
        boolean[] swapping = {true};
        Workspace interrupted = (Workspace) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Workspace.class},
                (proxy, method, arguments) -> swapping[0] && method.getName().equals("proceed")
                        ? Boolean.FALSE
                        : method.invoke(swapped, arguments));

        new Annealing().open(plain, Parameters.DEFAULTS).improve();
        Improver annealer = new Annealing().open(interrupted, Parameters.DEFAULTS);
        annealer.improve();
        swapping[0] = false;
        annealer.improve();

        assertThat(swapped.draws()).isNotEmpty().isEqualTo(plain.draws());
    }

    private static Timetable neverKept() {
        Instance plain = RandomInstances.roomy(1).instance();
        Timetable timetable = new Timetable(plain.withRules(
                        List.of(Use.builder(plain, "never").required().build()))
                .bind((terms, use) -> terms.timeScope(new int[] {0}, times -> times.slotOf(0) < 0 ? 0 : 1)));
        timetable.load(RandomInstances.roomy(1).snapshot());
        return timetable;
    }

    @ParameterizedTest
    @ValueSource(ints = {50_000, 200_000})
    void theCoolingFitsTheBudget(int budget) {
        List<PlainWorkspace.Draw> draws = run(farFromZero(), budget).draws();

        double[] temperatures = IntStream.of(15, 40, 65, 90)
                .mapToDouble(
                        percent -> meanAllowance(draws.subList(budget / 100 * percent, budget / 100 * (percent + 5))))
                .toArray();

        assertThat(Arrays.stream(temperatures).boxed().toList()).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(temperatures[0]).isGreaterThan(3 * temperatures[3]);
    }

    @Test
    void aCopyIsCooledAndCompletedWhileTheCycleIsStillWarm() {
        List<PlainWorkspace.Draw> draws = run(farFromZero(), 400_000).draws();
        double warm = meanAllowance(draws.subList(330_000, 340_000));

        assertThat(IntStream.range(1_000, 1_600).mapToObj(sweep -> draws.subList(200 * sweep, 200 * sweep + 100)))
                .anyMatch(
                        some -> meanAllowance(some) < 0.8 * warm && some.get(99).unplaced() == 0);
    }

    @Test
    void aHarvestThatCompletesItsCopyLeavesTheOriginalStrict() {
        Timetable timetable = RandomInstances.roomy(1);
        Assignment complete = timetable.snapshot();
        timetable.apply(new Move().out(5));
        AbsencePrices prices = new AbsencePrices(new PlainWorkspace(timetable, 1), 0.4);
        prices.begin(0);
        AbsencePrices.Memory memory = prices.memory();
        timetable.load(complete);
        prices.update(Regime.tight(0), 0.6);
        assertThat(timetable.absencePrice(6)).isLessThan(100);

        prices.recall(memory, 0.5);

        assertThat(timetable.absencePrice(6)).isGreaterThan(1e12);
    }

    @Test
    void theFirstTemperatureComesFromTheInstance() {
        Timetable single = RandomInstances.roomy(1);
        Instance instance = single.instance();
        InstanceBuilder builder = Instance.builder(80, 4, 0, 10 * instance.students());
        IntStream.range(0, 4).forEach(room -> builder.capacity(room, 1_000));
        for (int student = 0; student < 10 * instance.students(); student++) {
            for (int event : instance.eventsOf(student / 10)) {
                builder.enrol(student, event);
            }
        }
        Timetable tenfold = new Timetable(builder.build());
        tenfold.load(single.snapshot());

        double ratio = meanAllowance(run(tenfold, 60_000).draws().subList(9_000, 12_000))
                / meanAllowance(run(single, 60_000).draws().subList(9_000, 12_000));

        assertThat(ratio).isBetween(5.0, 20.0);
    }

    @Test
    void withNoEndEachCycleIsTwiceAsLongAsTheLast() {
        PlainWorkspace workspace = new PlainWorkspace(farFromZero(), 1_000_000, IN_AND_OUT).unbounded();
        Improver improver = new Annealing().open(workspace, Parameters.DEFAULTS);

        improver.improve();
        long first = workspace.moves();
        improver.improve();

        assertThat((double) (workspace.moves() - first) / (double) first).isBetween(1.6, 2.4);
        assertThat(workspace.timetable().unplaced()).isZero();
    }

    @Test
    void aResumedSearchGoesOnColdFromItsTimetable() {
        PlainWorkspace first = run(farFromZero(), 200_000);
        PlainWorkspace fresh = new PlainWorkspace(copy(first), 50_000, IN_AND_OUT);
        PlainWorkspace resumed = new PlainWorkspace(copy(first), 50_000, IN_AND_OUT).resumedAt(0.75);

        Improver improver = new Annealing().open(resumed, Parameters.DEFAULTS);
        improver.improve();
        improver.improve();
        run(fresh, Parameters.DEFAULTS);

        assertThat(resumed.proceed()).as("one cycle takes the rest").isFalse();
        assertThat(meanAllowance(resumed.draws().subList(4_000, 8_000)))
                .isPositive()
                .isLessThan(meanAllowance(fresh.draws().subList(4_000, 8_000)) / 2);
    }

    @Test
    void absenceIsCheapWhileTheTimetableIsLooseAndAsDearAsEverAtTheEnd() {
        Timetable timetable = RandomInstances.roomy(1);
        AbsencePrices prices = new AbsencePrices(new PlainWorkspace(timetable, 1), 0.4);
        double full = 0.4 * (timetable.instance().size(5) + 1);
        Regime regime = Regime.loose(0.7);
        prices.begin(0);

        IntStream.range(0, 70).forEach(percent -> prices.update(regime, percent / 100.0));
        assertThat(timetable.absencePrice(5)).isBetween(full / 20, full / 10);
        IntStream.range(70, 99).forEach(percent -> prices.update(regime, percent / 100.0));
        assertThat(timetable.absencePrice(5)).isGreaterThan(full);
    }

    @Test
    void anIncompleteTimetableLosesNoFurtherEvent() {
        InstanceBuilder builder = Instance.builder(46, 1, 0, 1).capacity(0, 1);
        IntStream.range(0, 46).forEach(event -> builder.enrol(0, event));
        Timetable timetable = new Timetable(builder.build());
        IntStream.range(0, 45).forEach(event -> timetable.apply(new Move().toSlot(event, event)));

        assertThat(run(timetable, 10_000).draws()).allMatch(draw -> draw.unplaced() == 1);
    }

    @Test
    void anEventThatStaysOutGrowsDearerAndCheapensAgainOnceItIsIn() {
        Timetable timetable = RandomInstances.roomy(1);
        Assignment complete = timetable.snapshot();
        AbsencePrices prices = new AbsencePrices(new PlainWorkspace(timetable, 1), 0.4);
        Regime regime = Regime.tight(0);
        prices.begin(0);
        prices.update(regime, 0.01);
        double basic = timetable.absencePrice(5);

        timetable.apply(new Move().out(5));
        IntStream.range(2, 30).forEach(percent -> prices.update(regime, percent / 100.0));
        double raised = timetable.absencePrice(5);
        timetable.load(complete);
        IntStream.range(30, 90).forEach(percent -> prices.update(regime, percent / 100.0));

        assertThat(basic).isEqualTo(0.4 * (timetable.instance().size(5) + 1));
        assertThat(raised).isGreaterThan(3 * basic);
        assertThat(timetable.absencePrice(5)).isLessThan(0.7 * raised);
    }

    /** Each of 40 more students has one event, and so a day with a single class. */
    private static Timetable farFromZero() {
        Timetable roomy = RandomInstances.roomy(1);
        InstanceBuilder builder = Instance.builder(80, 4, 0, 90);
        IntStream.range(0, 4).forEach(room -> builder.capacity(room, 90));
        for (int student = 0; student < 90; student++) {
            for (int event : student < 50 ? roomy.instance().eventsOf(student) : new int[] {student - 50}) {
                builder.enrol(student, event);
            }
        }
        Timetable timetable = new Timetable(builder.build());
        timetable.load(roomy.snapshot());
        return timetable;
    }

    private static Timetable copy(PlainWorkspace workspace) {
        Timetable timetable = new Timetable(workspace.timetable().instance());
        timetable.load(workspace.timetable().snapshot());
        return timetable;
    }

    private static PlainWorkspace run(Timetable timetable, long moves) {
        PlainWorkspace workspace = new PlainWorkspace(timetable, moves, IN_AND_OUT);
        timetable.setAsserting(false);
        return run(workspace, Parameters.DEFAULTS);
    }

    private static PlainWorkspace run(PlainWorkspace workspace, Parameters parameters) {
        Improver improver = new Annealing().open(workspace, parameters);
        while (workspace.proceed()) {
            improver.improve();
        }
        return workspace;
    }

    private static double meanAllowance(List<PlainWorkspace.Draw> draws) {
        return draws.stream()
                .mapToDouble(PlainWorkspace.Draw::allowance)
                .average()
                .orElseThrow();
    }
}
