package org.pbls.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class RuleLimitsTest {
    private final Instance plain = Instance.builder(2, 1, 0, 0).build();

    @Test
    void theLastTermCannotTakeThePenaltyPastItsLimit() {
        Instance instance = plain.withRules(List.of(
                        use("first").weight(100_000).build(),
                        use("second").weight(100_000).build()))
                .bind((terms, use) -> terms.timeScope(new int[] {0}, times -> 400));

        assertThatThrownBy(() -> Score.of(instance, Assignment.empty(2)))
                .hasMessageStartingWith("the rule second takes the penalty past");
    }

    @Test
    void incompleteTimetablesStillRankByAHighPenaltyUnderARequiredRule() {
        Instance instance = plain.withRules(List.of(use("must").required().build()));

        assertThat(Timetable.costOf(instance, new Score(0, 1, 0, 0, 0, 0, 900_000)))
                .isLessThan(Timetable.costOf(instance, new Score(0, 1, 0, 0, 0, 0, 900_001)));
    }

    @Test
    void aRuleForPeopleIsRefusedWhereThereAreNone() {
        Instance instance = plain.withRules(List.of(use("gaps").value("1").build()));

        assertThatThrownBy(() -> instance.bind((terms, use) ->
                        use.people().forEach(person -> terms.eachDay(person, busy -> use.value()))))
                .hasMessageContaining("is for nobody");
    }

    private Use.Builder use(String rule) {
        return Use.builder(plain, rule);
    }
}
