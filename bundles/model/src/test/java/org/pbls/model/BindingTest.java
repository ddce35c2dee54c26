package org.pbls.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** What is refused in a use, and what is held against a rule. */
class BindingTest {
    private static final int[] FIRST = {0};

    private final Instance instance =
            Instance.builder(2, 1, 0, 1).capacity(0, 1).enrol(0, 0).build();

    @Test
    void whatARuleNeverAsksForIsRefusedWithItsPlace() {
        BiConsumer<Terms, Use> deaf = (terms, use) -> {};

        expectRefusal(use().forAll(Labels.Kind.TEACHER), deaf, "is not for teachers");
        expectRefusal(use().forThese(Labels.Kind.EVENT, 1), (terms, use) -> use.people(), "is not for events");
        expectRefusal(use().forThese(Labels.Kind.ROOM, 0), (terms, use) -> use.events(), "is not for rooms");
        expectRefusal(use().value("2"), deaf, "takes no value");
        expectRefusal(use().when(3), deaf, "takes no times");
    }

    @Test
    void aValueThatIsNoWholeNumberIsRefusedEvenWithinAFunction() {
        for (String value : List.of("two", "-1", "1.5", "99999999999")) {
            expectRefusal(
                    use().value(value),
                    (terms, use) -> terms.timeScope(FIRST, times -> use.value()),
                    "takes a whole number as its value, not \"" + value + "\"");
        }
    }

    @Test
    void aWeightThatCostsCannotHoldIsRefused() {
        expectRefusal(
                use().weight(Use.MAX_WEIGHT),
                (terms, use) -> terms.times(1_000).slot(0, slot -> 0),
                "has too high a weight for so many people");
        assertThatThrownBy(() -> use().weight(-1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> use().forThese(Labels.Kind.EVENT, 2)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aUseIsForOneInstanceAndMustBeBound() {
        List<Use> uses = List.of(use().build());

        assertThatThrownBy(() -> Instance.builder(2, 1, 0, 1).build().withRules(uses))
                .hasMessage("a rule was made for another instance");
        assertThatThrownBy(() -> Score.of(instance.withRules(uses), Assignment.empty(2)))
                .hasMessageContaining("not bound");
        assertThatThrownBy(() -> new Timetable(instance.withRules(uses))).hasMessageContaining("not bound");
    }

    @Test
    void aRuleThatThrowsIsNamedWhateverItsShape() {
        String threw = "threw NumberFormatException";

        expectFault((terms, use) -> fail(), threw);
        expectFault((terms, use) -> terms.eachDay(use.people().get(0), busy -> fail()), threw);
        expectFault((terms, use) -> terms.week(use.people().get(0), days -> fail()), threw);
        expectFault((terms, use) -> terms.slot(0, slot -> fail()), threw);
        expectFault((terms, use) -> terms.room(0, room -> fail()), threw);
        expectFault((terms, use) -> terms.scope(FIRST, layout -> fail()), threw);
    }

    @Test
    void aCostThatIsNegativeTooHighOrUnrepeatableIsNamed() {
        AtomicInteger calls = new AtomicInteger();

        expectFault((terms, use) -> terms.slot(0, slot -> -1), "gave the cost -1, which is negative");
        expectFault((terms, use) -> terms.slot(0, slot -> 1 << 30), "gave the cost 1073741824, which is too high");
        expectFault(
                (terms, use) -> terms.timeScope(FIRST, times -> calls.incrementAndGet()),
                "gave an unrepeatable cost: 1, and then 2");
    }

    @Test
    void aScopeMayAskOnlyAboutItsOwnEvents() {
        expectFault(
                (terms, use) -> terms.timeScope(FIRST, times -> times.slotOf(1) + 1),
                "threw IllegalArgumentException: event 1 is not in the scope that it listed");
    }

    @Test
    void costsThatAddUpPastWhatAPenaltyHoldsAreNamed() {
        Instance bound = bind(use(), (terms, use) -> {
            terms.slot(0, slot -> 40_000_000);
            terms.slot(1, slot -> 40_000_000);
        });

        assertThatThrownBy(() -> Score.of(bound, Assignment.of(new int[] {0, 1}, new int[2])))
                .isInstanceOf(RuleFault.class)
                .hasMessageStartingWith("the rule odd takes the penalty past");
    }

    @Test
    void aTimetableNoticesThatARuleHasChangedItsAnswer() {
        AtomicInteger cost = new AtomicInteger(1);
        Timetable timetable = new Timetable(bind(use(), (terms, use) -> terms.timeScope(FIRST, times -> cost.get())));
        timetable.checkRules();
        cost.set(2);

        assertThatThrownBy(timetable::checkRules)
                .isInstanceOfSatisfying(
                        RuleFault.class, fault -> assertThat(fault.rule()).isEqualTo("odd"));
    }

    private void expectRefusal(Use.Builder use, BiConsumer<Terms, Use> rule, String why) {
        assertThatThrownBy(() -> bind(use, rule))
                .isInstanceOf(Use.Refusal.class)
                .hasMessage("row 2: the rule odd " + why);
    }

    private void expectFault(BiConsumer<Terms, Use> rule, String complaint) {
        assertThatThrownBy(() -> bind(use(), rule))
                .isInstanceOf(RuleFault.class)
                .hasMessageStartingWith("the rule odd " + complaint);
    }

    private Instance bind(Use.Builder use, BiConsumer<Terms, Use> rule) {
        return instance.withRules(List.of(use.build())).bind(rule);
    }

    private Use.Builder use() {
        return Use.builder(instance, "odd").source("row 2");
    }

    private static int fail() {
        return Integer.parseInt("x");
    }
}
