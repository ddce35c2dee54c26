package org.pbls.probe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.InputException;
import org.pbls.api.Parameters;
import org.pbls.api.Rule;
import org.pbls.model.Day;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Times;
import org.pbls.model.Use;
import org.pbls.model.Week;
import org.pbls.testkit.PlainWorkspace;

class RuleProbeTest {
    private static final Instance INSTANCE = threeStudents();
    private static final Rule GAPS = (terms, use) ->
            use.people().forEach(person -> terms.eachDay(person, busy -> Math.max(0, Day.gaps(busy) - use.value())));
    private static final int[] SCOPE = IntStream.range(0, 11).toArray();

    private static Object kept;

    @Test
    void aSoundRuleHasNoFaultsAndItsUsesDecideWhetherItEverCosts() throws InterruptedException {
        Findings plain = probe(GAPS);
        Instance lax = INSTANCE.withRules(List.of(
                Use.builder(INSTANCE, "mine").value("9").build(),
                Use.builder(INSTANCE, "other").build()));

        assertThat(plain.faults()).isEmpty();
        assertThat(plain.costly()).isPositive();
        assertThat(Probe.rule("mine", GAPS, lax, 1, Duration.ZERO))
                .matches(found -> found.moves() > 0 && found.costly() == 0);
    }

    @Test
    void eachFaultIsNamedWhetherItComesAtOnceOrLater() throws InterruptedException {
        for (int sound : new int[] {0, 500}) {
            assertFault(after(sound, times -> Integer.parseInt("x")), "threw NumberFormatException");
            assertFault(after(sound, times -> -1), "which is negative");
            assertFault(after(sound, times -> times.slotOf(11) + 1), "not in the scope that it listed");
            AtomicInteger calls = new AtomicInteger();
            assertFault(after(sound, times -> calls.incrementAndGet()), "gave an unrepeatable cost");
        }
    }

    @Test
    void aDayCostThatChangesAfterItWasTabledIsUnrepeatable() throws InterruptedException {
        AtomicInteger calls = new AtomicInteger();

        assertFault(
                (terms, use) ->
                        use.people().forEach(person -> terms.eachDay(person, busy -> calls.incrementAndGet() / 5_000)),
                "gave an unrepeatable cost");
    }

    @Test
    void aHangWhileItIsBoundIsNamed() throws InterruptedException {
        Semaphore never = new Semaphore(0);

        assertFault((terms, use) -> never.acquireUninterruptibly(), "hung at");
        never.release();
    }

    @Test
    void aUseThatMakesNoSenseIsBadInput() {
        assertThatThrownBy(() -> probe((terms, use) -> {
                    throw use.refusal("needs a value");
                }))
                .isInstanceOf(InputException.class)
                .hasMessage("the rule mine needs a value");
    }

    @Test
    void allocationIsMeasured() throws InterruptedException {
        Rule wasteful = after(0, times -> {
            kept = new byte[10_000];
            return 0;
        });

        assertThat(Probe.rule("mine", wasteful, INSTANCE, 1, Duration.ofMillis(30))
                        .bytesPerMove())
                .isGreaterThan(1_000);
        assertThat(kept).isNotNull();
    }

    @Test
    void anotherComponentIsProbedUnderTheInstancesRules() throws InterruptedException {
        Instance ruled = INSTANCE.withRules(
                        List.of(Use.builder(INSTANCE, "gaps").required().build()))
                .bind(GAPS::declare);

        Findings findings = Probe.run(PlainWorkspace.randomMoves(), Parameters.DEFAULTS, ruled, 1, Duration.ZERO);

        assertThat(findings.faults()).isEmpty();
        assertThat(findings.accepted()).isPositive();
    }

    private static Instance threeStudents() {
        InstanceBuilder builder =
                Instance.builder(new Week(3, 6), 12, 2, 0, 3).capacity(0, 1).capacity(1, 1);
        IntStream.range(0, 12).forEach(event -> builder.enrol(event % 3, event));
        return builder.build();
    }

    /** Returns a rule that costs nothing in so many calls, and then does something else. */
    private static Rule after(int sound, ToIntFunction<Times> cost) {
        AtomicInteger calls = new AtomicInteger();
        return (terms, use) ->
                terms.timeScope(SCOPE, times -> calls.getAndIncrement() < sound ? 0 : cost.applyAsInt(times));
    }

    private static void assertFault(Rule rule, String complaint) throws InterruptedException {
        assertThat(probe(rule).faults()).singleElement().asString().contains("the rule mine ", complaint);
    }

    private static Findings probe(Rule rule) throws InterruptedException {
        return Probe.rule("mine", rule, INSTANCE, 1, Duration.ZERO);
    }
}
