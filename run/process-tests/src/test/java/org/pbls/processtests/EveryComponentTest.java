package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.pbls.api.Construction;
import org.pbls.api.Controller;
import org.pbls.api.Improver;
import org.pbls.api.LocalSearch;
import org.pbls.api.Neighbourhood;
import org.pbls.api.Parameters;
import org.pbls.api.Strategy;
import org.pbls.api.Worker;
import org.pbls.model.Breach;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.searchkit.workspace.SoloWorker;
import org.pbls.testkit.PlainWorkspace;
import org.pbls.testkit.Proposals;
import org.pbls.testkit.RandomInstances;
import org.pbls.testkit.Shipped;
import org.pbls.testkit.Walk;

/** Every shipped component under every shipped rule, on instances with long classes and groups. Only this module sees them all. */
class EveryComponentTest {
    /** Raise it with {@code -Dschools=N} after changing the model or a rule. */
    private static final List<Instance> SCHOOLS = LongStream.range(0, Integer.getInteger("schools", 15))
            .mapToObj(RandomUses::school)
            .toList();

    private static final List<Instance> VARIED =
            LongStream.range(0, SCHOOLS.size() / 2).mapToObj(RandomUses::varied).toList();

    private static final Map<String, Neighbourhood> NEIGHBOURHOODS = Shipped.all(Neighbourhood.class);

    @Test
    void theInstancesBreakEveryRuleBothWeightedAndRequired() {
        Set<String> weighted = new HashSet<>();
        Set<String> required = new HashSet<>();
        for (Instance school : SCHOOLS) {
            for (int seed = 0; seed < 4; seed++) {
                Breach.in(school, scattered(school, seed).snapshot())
                        .forEach(breach -> (breach.use().required() ? required : weighted)
                                .add(breach.use().rule()));
            }
        }

        assertThat(weighted).contains("fit", "min-days").isEqualTo(RandomUses.RULES.keySet());
        // Where it is required, capacity stays an invariant.
        assertThat(weighted).filteredOn(rule -> !required.contains(rule)).containsExactly("fit");
    }

    @Test
    void theVariedInstancesBreakEveryRuleWithEachOfItsWords() {
        Set<String> broken = new HashSet<>();
        for (Instance school : VARIED) {
            for (int seed = 0; seed < 20; seed++) {
                for (Breach breach : Breach.in(school, scattered(school, seed).snapshot())) {
                    Stream.of(breach.use().text().split(" ", -1))
                            .forEach(word -> broken.add(breach.use().rule() + " " + word));
                }
            }
        }

        assertThat(RandomUses.words())
                .contains("avoid starts", "min-slots or-none", "not-together after")
                .isSubsetOf(broken);
    }

    @TestFactory
    Stream<DynamicTest> aNeighbourhoodsPricesEqualScoresFromScratchAndNoInvariantBreaks() {
        return each(Neighbourhood.class, (name, neighbourhood) -> {
            int taken = IntStream.range(0, SCHOOLS.size())
                    .map(seed ->
                            Walk.of(neighbourhood, SCHOOLS.get(seed), seed, 60).taken())
                    .sum();
            VARIED.forEach(school -> Walk.of(neighbourhood, school, 0, 30));
            assertThat(taken).as("moves that %s made", name).isGreaterThan(20);
        });
    }

    @TestFactory
    Stream<DynamicTest> aConstructionPlacesAsMuchAsChanceDoes() {
        return each(Construction.class, (name, construction) -> {
            int leftOut = 0;
            int leftOutByChance = 0;
            for (Instance school : SCHOOLS) {
                PlainWorkspace workspace = new PlainWorkspace(new Timetable(school), 2_000);
                construction.build(workspace, Parameters.DEFAULTS);
                leftOut += workspace.best().unplaced();
                leftOutByChance += scattered(school, 1).unplaced();
            }
            assertThat(leftOut).as("events that %s left out", name).isLessThanOrEqualTo(leftOutByChance);
        });
    }

    @TestFactory
    Stream<DynamicTest> aLocalSearchMendsRequiredRulesAndLowersThePenalty() {
        return each(
                LocalSearch.class,
                (name, search) -> expectGains(name, (workspace, shakes) -> {
                    Improver improver = search.open(workspace, Parameters.DEFAULTS);
                    while (workspace.proceed()) {
                        improver.improve();
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> soDoesAController() {
        LocalSearch search = Shipped.all(LocalSearch.class).get("mpca-arda");
        return each(
                Controller.class,
                (name, controller) -> expectGains(name, (workspace, shakes) -> {
                    Strategy strategy = controller.open(Parameters.DEFAULTS);
                    Worker worker = new SoloWorker(
                            workspace,
                            () -> search.open(workspace, Proposals.parameters("scatter", "10")),
                            Shipped.all(Construction.class).get("greedy-tabu"),
                            shakes,
                            Long.MAX_VALUE);
                    while (workspace.proceed()) {
                        strategy.iterate(worker);
                    }
                }));
    }

    /** The workspace is in assert mode, so each move that is taken is also scored from scratch. */
    private static void expectGains(String name, BiConsumer<PlainWorkspace, List<String>> search) {
        for (Instance school : SCHOOLS.subList(0, SCHOOLS.size() / 3)) {
            Timetable timetable = scattered(school, 1);
            Score before = Score.of(school, timetable.snapshot());
            PlainWorkspace workspace =
                    new PlainWorkspace(timetable, 600, NEIGHBOURHOODS.values().toArray(Neighbourhood[]::new));

            search.accept(workspace, List.copyOf(NEIGHBOURHOODS.keySet()).subList(0, 3));

            Score after = workspace.best();
            assertThat(after).as(name).isLessThan(before);
            if (after.unplaced() == before.unplaced() && before.brokenRules() > 0) {
                assertThat(after.brokenRules()).as(name).isLessThan(before.brokenRules());
            }
        }
    }

    private static Timetable scattered(Instance school, long seed) {
        return RandomInstances.timetable(school, new SplittableRandom(seed));
    }

    private static <T> Stream<DynamicTest> each(Class<T> kind, BiConsumer<String, T> check) {
        Map<String, T> components = Shipped.all(kind);
        assertThat(components).hasSizeGreaterThan(1);
        return components.keySet().stream()
                .map(name -> DynamicTest.dynamicTest(name, () -> check.accept(name, components.get(name))));
    }
}
