package org.pbls.rules.days;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.Labels.Kind.EVENT;
import static org.pbls.model.Labels.Kind.GROUP;
import static org.pbls.model.Labels.Kind.ROOM;
import static org.pbls.model.Labels.Kind.TEACHER;

import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.Rule;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Week;
import org.pbls.testkit.RuleTrial;

class DayRulesTest {

    /**
     * One group's week, with # for a class, B for a break and U for a time when it is away. Event 0 lasts two periods, and
     * event 7 is left out. The teacher has events 0 and 1 of day 0.
     *
     * <pre>
     * day 0   # # # . B # . #
     * day 1   U . # U . # . .
     * day 2   . . . . . . . .
     * day 3   . . . # . . . .
     * </pre>
     */
    private final RuleTrial week = RuleTrial.of(facts(), "0.0@0 0.2@1 0.5@0 0.7@0 1.2@0 1.5@1 3.3 -");

    private static InstanceBuilder facts() {
        InstanceBuilder builder = Instance.builder(new Week(4, 8), 8, 2, 0, 0)
                .length(0, 2)
                .noRoom(6)
                .omit(4);
        int group = builder.addGroup(30);
        IntStream.range(0, 8).forEach(event -> builder.attend(group, event));
        int teacher = builder.addTeacher();
        builder.teach(teacher, 0).teach(teacher, 1).forbidGroup(group, 8).forbidGroup(group, 11);
        return builder.name(EVENT, 2, "A").name(EVENT, 3, "A").name(EVENT, 4, "A");
    }

    @Test
    void minDaysCountsMissingDays() {
        assertThat(week.cost(
                        new MinDays(),
                        use -> use.forThese(EVENT, 0, 1, 4, 7).value("4").weight(5)))
                .isEqualTo(5 * (4 - 2));
        assertThat(week.cost(new MinDays(), use -> use.forAll(GROUP).value("4")))
                .isEqualTo(4 - 3);
        week.assertRefused(new MinDays(), use -> use, "needs a value: a number of days, 1 or more");
        week.assertRefused(new MinDays(), use -> use.value("15"), "as the week has no more days");
    }

    @Test
    void minDaysAsksNoCourseOrPersonForMoreDaysThanClasses() {
        // Only A has several meetings: three, on two days.
        assertThat(week.cost(new MinDays(), use -> use.value("4"))).isEqualTo(3 - 2);
        assertThat(week.cost(new MinDays(), use -> use.forAll(TEACHER).value("4")))
                .isEqualTo(2 - 1);
    }

    @Test
    void minDaysChargesNoMoreForLeavingOutThanForTheWorstPlace() {
        RuleTrial empty = RuleTrial.of(facts(), "- - - - - - - -");
        assertThat(empty.cost(new MinDays(), use -> use.forThese(EVENT, 2, 3, 4).value("3")))
                .isEqualTo(3 - 1);
    }

    @Test
    void maxDaysCountsThePeriodsOfTheLightestDays() {
        assertThat(week.cost(new MaxDays(), use -> use.value("3"))).isEqualTo(0);
        assertThat(week.cost(new MaxDays(), use -> use.value("2"))).isEqualTo(1);
        assertThat(week.cost(new MaxDays(), use -> use.value("1"))).isEqualTo(1 + 2);
        assertThat(week.cost(
                        new MaxDays(),
                        use -> use.value("1").when(0).when(1).when(10).when(26)))
                .isEqualTo(1);
        week.assertRefused(new MaxDays(), use -> use, "needs a value");
    }

    @Test
    void maxPerDayCountsPeriodsAndAGroupOnce() {
        assertThat(week.cost(new MaxPerDay(), use -> use.value("1"))).isEqualTo(4 + 1);
        assertThat(week.cost(new MaxPerDay(), use -> use.forAll(TEACHER).value("2")))
                .isEqualTo(1);
        week.assertRefused(new MaxPerDay(), use -> use.value("few"), "takes a whole number");
        week.assertRefused(new MaxPerDay(), use -> use.forAll(ROOM).value("2"), "is not for rooms");
    }

    @Test
    void minPerDaySparesEmptyDays() {
        assertThat(week.cost(new MinPerDay(), use -> use.value("3"))).isEqualTo(1 + 2);
    }

    @Test
    void maxInARowCountsEachPeriodBeyond() {
        assertThat(week.cost(new MaxInARow(), use -> use.value("1"))).isEqualTo(2);
        assertThat(week.cost(new MaxInARow(), use -> use.value("3"))).isEqualTo(0);
        week.assertRefused(new MaxInARow(), use -> use.value("0"), "1 or more");
    }

    @Test
    void breaksAndAbsencesAreNotGaps() {
        assertThat(week.cost(new MaxGaps(), use -> use)).isEqualTo(2 + 1);
        assertThat(week.cost(new MaxGaps(), use -> use.value("1"))).isEqualTo(1);
        assertThat(week.cost(new MaxGapsPerWeek(), use -> use)).isEqualTo(3);
        assertThat(week.cost(new MaxGapsPerWeek(), use -> use.value("1"))).isEqualTo(3 - 1);
        assertThat(week.cost(new MaxGapsPerWeek(), use -> use.value("4"))).isEqualTo(0);
    }

    @Test
    void isolatedCountsClassesOfAnyLength() {
        assertThat(week.cost(new Isolated(), use -> use)).isEqualTo(2 + 2 + 1);
        // The long class is alone, though it ends day 0 and another starts day 1.
        RuleTrial apart = RuleTrial.of(facts(), "0.6@0 1.0@0 - - - - - -");
        assertThat(apart.cost(new Isolated(), use -> use.forAll(TEACHER))).isEqualTo(2);
        RuleTrial brief = RuleTrial.of(facts().length(0, 1), "0.0@0 0.1@0 0.3@0 0.5@0 - - - -");
        assertThat(brief.cost(new Isolated(), use -> use)).isEqualTo(2);
    }

    @Test
    void earlyStartCountsOpenPeriodsBeforeTheFirstClass() {
        assertThat(week.cost(new EarlyStart(), use -> use)).isEqualTo(1 + 3);
        assertThat(week.cost(new EarlyStart(), use -> use.value("1"))).isEqualTo(1);
        assertThat(week.cost(new EarlyStart(), use -> use.value("2"))).isEqualTo(0);
    }

    @Test
    void breakCountsMissingFreePeriods() {
        // Day 0 has both periods taken, and day 1 one of two.
        assertThat(week.cost(new Break(), use -> use.when(1).when(2).when(9).when(10)))
                .isEqualTo(1);
        assertThat(week.cost(
                        new Break(), use -> use.when(1).when(2).when(9).when(10).value("2")))
                .isEqualTo(2 + 1);
        assertThat(week.cost(new Break(), use -> use.when(4).when(5))).isEqualTo(0);
        week.assertRefused(new Break(), use -> use, "needs a when");
        week.assertRefused(new Break(), use -> use.when(1).value("2"), "takes 1 to 1 periods");
    }

    @Test
    void avoidCountsPeriodsOfEventsPeopleAndRooms() {
        assertThat(week.cost(new Avoid(), use -> use.when(0).when(1).when(2).when(27)))
                .isEqualTo(2 + 1 + 1);
        assertThat(week.cost(
                        new Avoid(), use -> use.forThese(EVENT, 0, 7).when(1).when(2)))
                .isEqualTo(1);
        assertThat(week.cost(
                        new Avoid(), use -> use.forAll(TEACHER).when(1).when(2).when(5)))
                .isEqualTo(2);
        assertThat(week.cost(
                        new Avoid(),
                        use -> use.forThese(ROOM, 0).when(1).when(2).when(10).when(27)))
                .isEqualTo(2);
        week.assertRefused(new Avoid(), use -> use, "needs a when");
    }

    private int cost(Rule rule, String value) {
        return week.cost(rule, use -> use.value(value));
    }

    @Test
    void onceCountsEachDayOrRunThatIsTooLong() {
        assertThat(cost(new MaxPerDay(), "1 once")).isEqualTo(2);
        assertThat(cost(new MaxInARow(), "1")).isEqualTo(2);
        assertThat(cost(new MaxInARow(), "1 ONCE")).isEqualTo(1);
        week.assertRefused(new MaxInARow(), use -> use.value("1 twice"), "a whole number and any of once");
    }

    @Test
    void aSpanLastsFromTheFirstClassToTheLast() {
        assertThat(cost(new MaxPerDay(), "3 span")).isEqualTo((8 - 3) + (4 - 3));
        assertThat(cost(new MaxPerDay(), "3 span but-one-day")).isEqualTo(4 - 3);
        week.assertRefused(
                new MaxPerDay(),
                use -> use.forAll(GROUP).forThese(EVENT, 0).value("3 but-one-day"),
                "is not for events");
    }

    @Test
    void eventsBesidePeopleSayWhichClassesCount() {
        assertThat(week.cost(
                        new MaxPerDay(),
                        use -> use.forAll(GROUP).forThese(EVENT, 0, 3, 4).value("1")))
                .isEqualTo(3 - 1);
        assertThat(week.cost(
                        new MinPerDay(),
                        use -> use.forAll(GROUP).forThese(EVENT, 0, 4).value("2")))
                .isEqualTo(2 - 1);
        assertThat(week.cost(
                        new MaxInARow(),
                        use -> use.forAll(GROUP)
                                .forAll(TEACHER)
                                .forThese(EVENT, 0, 2)
                                .value("1")))
                .isEqualTo(1 + 1);
        week.assertRefused(new MaxInARow(), use -> use.forThese(EVENT, 0).value("1"), "is not for events alone");
    }

    @Test
    void maxPerDayCountsClassesForEventsAlone() {
        assertThat(week.cost(
                        new MaxPerDay(),
                        use -> use.forThese(EVENT, 0, 1, 2, 4, 7).value("1")))
                .isEqualTo(3 - 1);
    }

    @Test
    void everyDayCountsEmptyDaysToo() {
        assertThat(cost(new MinPerDay(), "2 every-day")).isEqualTo(2 + 1);
        assertThat(week.cost(
                        new MinPerDay(),
                        use -> use.forAll(GROUP).forThese(EVENT, 0).value("2 every-day")))
                .isEqualTo(3 * 2);
    }

    @Test
    void aSparedDayStartsAtTheSecondPeriodAtMost() {
        // Day 1 starts one period late, and day 3 three.
        assertThat(cost(new EarlyStart(), "2")).isEqualTo(0);
        assertThat(cost(new EarlyStart(), "2 second")).isEqualTo(3 - 1);
        assertThat(cost(new EarlyStart(), "1 second")).isEqualTo((3 - 1) + 1);
    }

    @Test
    void avoidCanBeAboutStartsOrAboutKeepingOutOfRooms() {
        assertThat(week.cost(
                        new Avoid(),
                        use -> use.forThese(EVENT, 0, 1).when(1).when(2).value("starts")))
                .isEqualTo(1);
        assertThat(week.cost(
                        new Avoid(),
                        use -> use.forAll(TEACHER)
                                .forThese(ROOM, 0)
                                .when(0)
                                .when(1)
                                .when(2)
                                .when(5)
                                .value("in-rooms")))
                .isEqualTo(2);
        week.assertRefused(new Avoid(), use -> use.forAll(TEACHER).when(0).value("in-rooms"), "needs rooms");
        week.assertRefused(
                new Avoid(), use -> use.forAll(TEACHER).when(0).value("starts"), "only for events and rooms");
        week.assertRefused(
                new Avoid(), use -> use.forAll(TEACHER).when(0).value("2"), "takes no value but starts or in-rooms");
    }

    @Test
    void restCountsWhatIsMissingOverNight() {
        // There are two periods between days 0 and 1, and four between days 3 and 0.
        assertThat(cost(new Rest(), "5")).isEqualTo(5 - 2);
        assertThat(cost(new Rest(), "5 circular")).isEqualTo((5 - 2) + (5 - 4));
    }

    @Test
    void slotsCountThoseTakenOrTheEventsInEach() {
        // Of the slots 0 to 3, the first has one event, the second three, the third one and the fourth none.
        InstanceBuilder builder =
                Instance.builder(new Week(1, 6), 5, 0, 0, 0).length(0, 2).length(1, 2);
        IntStream.range(0, 5).forEach(builder::noRoom);
        RuleTrial day = RuleTrial.of(builder, "0.0 0.1 0.1 0.5 -");
        ToIntBiFunction<Rule, String> cost = (rule, value) -> day.cost(
                rule,
                use -> use.forThese(EVENT, 0, 1, 2, 3, 4)
                        .when(0)
                        .when(1)
                        .when(2)
                        .when(3)
                        .value(value));

        assertThat(cost.applyAsInt(new MaxSlots(), "1")).isEqualTo(3 - 1);
        assertThat(cost.applyAsInt(new MaxSlots(), "2 at-once")).isEqualTo(3 - 2);
        assertThat(cost.applyAsInt(new MinSlots(), "4")).isEqualTo(4 - 3);
        assertThat(cost.applyAsInt(new MinSlots(), "2 at-once")).isEqualTo(1 + 0 + 1 + 2);
        assertThat(cost.applyAsInt(new MinSlots(), "2 at-once or-none")).isEqualTo(1 + 0 + 1);
    }
}
