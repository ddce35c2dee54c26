package org.pbls.rules.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.Labels.Kind.EVENT;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Week;
import org.pbls.testkit.RuleTrial;

class EventRulesTest {

    /** Events 0 to 2 are the meetings of A, and 3 and 4 those of B. Event 0 lasts three periods. */
    private static RuleTrial at(String places) {
        InstanceBuilder builder = Instance.builder(new Week(5, 6), 6, 0, 0, 0).length(0, 3);
        IntStream.range(0, 6)
                .forEach(event -> builder.noRoom(event).name(EVENT, event, "AAABBC".substring(event, event + 1)));
        return RuleTrial.of(builder, places);
    }

    @Test
    void differentDaysCountsHowMuchTooCloseEachPairIs() {
        RuleTrial week = at("0.0 0.4 1.0 2.0 - 0.5");
        assertThat(week.cost(new DifferentDays(), use -> use)).isEqualTo(1);
        assertThat(week.cost(new DifferentDays(), use -> use.value("2"))).isEqualTo(2 + 1 + 1);
        assertThat(week.cost(new DifferentDays(), use -> use.forThese(EVENT, 0, 1, 4, 5)))
                .isEqualTo(3);
        week.assertRefused(new DifferentDays(), use -> use.value("0"), "takes 1 to 14 days");
    }

    @Test
    void sameDayCountsPairsApart() {
        RuleTrial week = at("0.0 0.4 1.0 2.0 - 0.5");
        assertThat(week.cost(new SameDay(), use -> use)).isEqualTo(2);
        assertThat(week.cost(new SameDay(), use -> use.forThese(EVENT, 0, 4, 5)))
                .isEqualTo(0);
        assertThat(at("0.0 2.0 4.0 - - -").cost(new SameDay(), use -> use.value("1")))
                .isEqualTo(1 + 3 + 1);
    }

    @Test
    void sameTimeMatchesCoursesMeetingByMeeting() {
        RuleTrial week = at("0.0 1.0 2.0 0.0 1.1 3.0");
        assertThat(week.cost(new SameTime(), use -> use.forThese(EVENT, 0, 1, 2, 3, 4)))
                .isEqualTo(1);
        assertThat(week.cost(new SameTime(), use -> use.forThese(EVENT, 0, 3, 5)))
                .isEqualTo(2);
        week.assertRefused(new SameTime(), use -> use, "two or more different events");
        week.assertRefused(new SameTime(), use -> use.forThese(EVENT, 3, 4), "two or more different events");
    }

    @Test
    void notTogetherCountsHowFarOneMustMove() {
        RuleTrial week = at("0.0 0.5 - 0.1 1.0 0.2");
        assertThat(week.cost(new NotTogether(), use -> use.forThese(EVENT, 0, 3)))
                .isEqualTo(2);
        assertThat(week.cost(new NotTogether(), use -> use.forThese(EVENT, 5, 0, 2)))
                .isEqualTo(1);
        assertThat(week.cost(new NotTogether(), use -> use.forThese(EVENT, 3, 5)))
                .isEqualTo(0);
        assertThat(week.cost(new NotTogether(), use -> use.forThese(EVENT, 1, 4).value("2")))
                .isEqualTo(0);
        assertThat(week.cost(new NotTogether(), use -> use.value("3"))).isEqualTo(3 - 2);
        week.assertRefused(new NotTogether(), use -> use, "never overlap anyway");
    }

    @Test
    void backToBackCountsFurtherRuns() {
        RuleTrial week = at("0.1 0.4 0.0 0.5 1.0 0.4");
        // A is one run; B ends one day and starts the next.
        assertThat(week.cost(new BackToBack(), use -> use)).isEqualTo(1);
        assertThat(week.cost(new BackToBack(), use -> use.forThese(EVENT, 0, 1, 2, 3)))
                .isEqualTo(0);
        assertThat(week.cost(new BackToBack(), use -> use.forThese(EVENT, 2, 3, 4)))
                .isEqualTo(2);
        assertThat(week.cost(new BackToBack(), use -> use.forThese(EVENT, 0, 1, 5)))
                .isEqualTo(1);
        RuleTrial sparse = at("0.1 - 0.0 - - -");
        assertThat(sparse.cost(new BackToBack(), use -> use)).isEqualTo(0);
    }

    private static int cost(String places, Rule rule, String value, int... events) {
        return at(places).cost(rule, use -> use.forThese(EVENT, events).value(value));
    }

    @Test
    void sameTimeCanBeForAllOrOnAnyDay() {
        assertThat(cost("0.1 1.1 1.1 1.2 - -", new SameTime(), "all", 0, 1, 2, 3, 4))
                .isEqualTo(6 - 1);
        assertThat(cost("0.1 1.1 1.1 1.2 - -", new SameTime(), "any-day", 0, 1, 2, 3, 4))
                .isEqualTo(3);
    }

    @Test
    void notTogetherCanCountSharedPeriodsOrOnlyFromTheFirst() {
        assertThat(cost("0.0 0.1 - - - -", new NotTogether(), "shared", 0, 1)).isEqualTo(1);
        assertThat(cost("- 0.2 0.1 0.3 0.3 -", new NotTogether(), "1", 1, 2, 3, 4))
                .isEqualTo(3 + 2);
        assertThat(cost("- 0.2 0.1 0.3 0.3 -", new NotTogether(), "1 from-first", 1, 2, 3, 4))
                .isEqualTo(3);
        assertThat(cost("- 0.2 0.1 0.3 0.3 -", new NotTogether(), "1 from-first after", 1, 2, 3, 4))
                .isEqualTo(2);
    }

    @Test
    void backToBackCanAskForAnOrderOrOnlyOnOneDay() {
        assertThat(cost("0.1 0.4 0.0 - - -", new BackToBack(), "in-order", 0, 1, 2))
                .isEqualTo(1);
        assertThat(cost("0.1 0.4 0.0 - - -", new BackToBack(), "in-order", 2, 0, 1))
                .isEqualTo(0);
        assertThat(cost("0.0 1.0 2.0 - - -", new BackToBack(), "once", 0, 1, 2)).isEqualTo(1);
        assertThat(cost("0.0 0.5 2.0 - - -", new BackToBack(), "if-same-day", 0, 1, 2))
                .isEqualTo(2);
        assertThat(cost("0.0 0.5 2.0 - - -", new BackToBack(), "1 if-same-day", 0, 1, 2))
                .isEqualTo(1);
    }

    @Test
    void backToBackCanPassOverABreak() {
        RuleTrial day = RuleTrial.of(
                Instance.builder(new Week(1, 4), 2, 0, 0, 0).noRoom(0).noRoom(1).omit(1), "0.0 0.2");
        assertThat(day.cost(new BackToBack(), use -> use.forThese(EVENT, 0, 1))).isEqualTo(1);
        assertThat(day.cost(new BackToBack(), use -> use.forThese(EVENT, 0, 1).value("over-breaks")))
                .isEqualTo(0);
    }

    @Test
    void inOrderCountsPairsThatStartTooEarly() {
        // The second starts before the first has ended, and the third is a day before both.
        assertThat(cost("1.0 1.2 0.5 - - -", new InOrder(), "", 0, 1, 2, 3)).isEqualTo(3);
        assertThat(cost("1.0 1.2 0.5 - - -", new InOrder(), "if-same-day", 0, 1, 2, 3))
                .isEqualTo(1);
        assertThat(cost("1.0 1.3 0.5 - - -", new InOrder(), "", 2, 0, 1)).isEqualTo(0);
    }

    @Test
    void endsDayCountsTheClassesBeyondIt() {
        InstanceBuilder builder = Instance.builder(new Week(2, 6), 6, 0, 0, 1);
        int teacher = builder.addTeacher();
        IntStream.range(0, 6).forEach(builder::noRoom);
        IntStream.range(0, 5).forEach(event -> builder.enrol(0, event));
        RuleTrial week = RuleTrial.of(builder.teach(teacher, 1).teach(teacher, 5), "0.0 0.1 0.2 0.4 1.5 0.3");

        assertThat(Stream.of("", "first", "teachers", "first teachers")
                        .map(words -> week.cost(
                                new EndsDay(), use -> use.forThese(EVENT, 1).value(words))))
                .containsExactly(2, 1, 1, 0);
    }
}
