package org.pbls.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.Labels.Kind.EVENT;
import static org.pbls.model.Labels.Kind.ROOM;
import static org.pbls.model.Labels.Kind.TEACHER;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Leeway;
import org.pbls.model.Pin;
import org.pbls.model.Use;
import org.pbls.model.Week;

class RequiredRulesTest {
    private static final Week WEEK = new Week(5, 8);

    @Test
    void morePeriodsThanTheDaysMayHoldAreCounted() {
        assertThat(texts(taught(16), ofTeachers("max-per-day", 3)))
                .containsExactly(
                        "the required rule max-per-day 3 cannot be kept for teacher T0: there is room for 15 periods,"
                                + " not for 16 events (E0, E1, E2, E3, E4, E5, E6, E7 and 8 more) in 5 days");
        assertThat(texts(taught(15), ofTeachers("max-per-day", 3))).isEmpty();
        assertOne(texts(taught(25), ofTeachers("max-days", 3)), "max-days 3", "room for 24 periods");
        assertThat(texts(taught(24), ofTeachers("max-days", 3))).isEmpty();
    }

    @Test
    void longClassesDoNotFillADayToItsLimit() {
        InstanceBuilder builder = taught(6);
        IntStream.range(0, 6).forEach(event -> builder.length(event, 3));

        assertOne(texts(builder, ofTeachers("max-per-day", 5)), "room for 15 periods, not for 6 events of 18 periods");
        assertOne(texts(taught(9).length(0, 3), ofTeachers("max-in-a-row", 2)), "max-in-a-row 2 cannot be kept");
    }

    @Test
    void rulesThatFailOnlyTogetherAreNamedAndNoOthers() {
        assertOne(
                texts(taught(9), ofTeachers("max-days", 2), ofTeachers("max-gaps", 1), ofTeachers("max-per-day", 4)),
                "the required rules max-days 2, max-per-day 4 cannot",
                "room for 8 periods");
    }

    @Test
    void meetingsNeedEnoughUsableDays() {
        InstanceBuilder twoDays = course(3);
        IntStream.range(16, 40).forEach(slot -> twoDays.forbidTeacher(0, slot));

        assertOne(texts(twoDays, use("different-days")), "(A #1, A #2, A #3) on Mon, Tue alone");
        assertOne(texts(twoDays, ofTeachers("min-days", 3)), "min-days 3 cannot be kept for teacher T0");
        assertOne(texts(twoDays, in -> use("min-days").apply(in).value("3")), "min-days 3 cannot be kept");
        assertOne(texts(course(12), use("different-days")), "no way to place 12 events");
        assertOne(texts(course(4), in -> use("different-days").apply(in).value("2")), "different-days 2");
        assertOne(texts(course(4), use("different-days"), avoid(TEACHER, 0, 16, 0)), "different-days, avoid");
        assertThat(texts(course(5), use("different-days"))).isEmpty();
    }

    @Test
    void avoidMayLeaveNoSlotOrTooFew() {
        assertThat(texts(free(3), avoid(EVENT, 0, 40, 0, 2)))
                .containsExactly("under the required rule avoid, no slot and room is left for E0, E2");
        assertOne(texts(taught(9), avoid(TEACHER, 8, 40, 0)), "room for 8 periods, not for 9 events");
        assertThat(texts(taught(9), avoid(EVENT, 2, 40, 0, 1, 2)))
                .containsExactly(
                        "teacher T0 has 3 events that can only use 2 slots under the required rule avoid: E0, E1, E2");
        assertOne(
                texts(free(20), avoid(ROOM, 2, 40, 0, 1, 2, 3, 4, 5, 6, 7)),
                "only 16 places",
                "the required rule avoid");
    }

    @Test
    void eventsThatClashCannotBeAtTheSameTime() {
        InstanceBuilder builder = free(8);
        builder.teach(builder.addTeacher(), 3).teach(0, 7);

        assertOne(texts(builder, listing("same-time", 8)), "same-time", "; E3 and E7 clash: teacher T0");
        assertThat(texts(builder, listing("same-time", 7))).isEmpty();
    }

    @Test
    void preferredRoomsMustSuitAndSuffice() {
        Function<Instance, Use.Builder> first =
                in -> use("prefer-room").apply(in).value("R0");

        assertThat(texts(free(2).size(1, 30).capacity(1, 30), first))
                .containsExactly("under the required rule prefer-room R0, no slot and room is left for E1");
        assertOne(texts(free(41), first), "41 events can only use R0, with 40 places", "prefer-room R0");
        assertOne(texts(taught(20).allow(5, 0).allow(19, 1), ofTeachers("same-room")), "same-room cannot be kept");
    }

    @Test
    void aRunOfClassesMustFitBetweenBreaks() {
        InstanceBuilder withLunch = course(5);
        IntStream.range(0, 5).forEach(day -> withLunch.omit(day * 8 + 4));

        assertOne(texts(course(9), use("back-to-back")), "room for 8 periods, not for 9 events");
        assertOne(texts(withLunch, use("back-to-back")), "no way to place 5 events");
        assertThat(texts(course(8), use("back-to-back"))).isEmpty();
    }

    @Test
    void pinsMayBreakARuleWhateverElseHappens() {
        InstanceBuilder course = course(5).pin(1, new Pin(0, 0, -1)).pin(4, new Pin(0, 7, -1));
        InstanceBuilder apart = taught(12).building(0, 0).building(1, 1);
        apart.pin(3, new Pin(2, 1, 0)).pin(9, new Pin(2, 2, 1));

        assertOne(texts(course, use("different-days")), "; pinned: A #2 to Mon 09:00, A #5 to Mon 16:00");
        assertOne(texts(course, ofTeachers("max-gaps", 2)), "max-gaps 2");
        assertThat(texts(course, ofTeachers("max-gaps", 3))).isEmpty();
        assertOne(texts(apart, ofTeachers("travel")), "travel cannot be kept");
        assertOne(texts(apart, avoid(EVENT, 17, 18, 3)), "left for E3; pinned: E3 to Wed 10:00");
    }

    @Test
    void aRuleOfOnesOwnNeedsNoHints() {
        Instance instance = taught(3).build();
        Instance bound = instance.withRules(
                        List.of(Use.builder(instance, "far").required().build()))
                .bind((terms, use) -> terms.timeScope(
                        use.events(), now -> now.slotOf(2) - now.slotOf(0) + now.slotOf(1) >= 78 ? 0 : 1));

        assertOne(Finding.in(bound, Leeway::of).stream().map(Finding::text).toList(), "the required rule far cannot");
    }

    @Test
    void rulesAreNotBlamedForWhatIsImpossibleWithoutThemNorIfTheyAreWeighted() {
        assertOne(texts(taught(5).length(0, 9), ofTeachers("max-per-day", 3)), "E0 lasts 9 periods");
        assertThat(texts(
                        taught(16), in -> ofTeachers("max-per-day", 3).apply(in).weight(9)))
                .isEmpty();
    }

    private static void assertOne(List<String> texts, String... words) {
        assertThat(texts).singleElement().asString().contains(words);
    }

    private static InstanceBuilder free(int events) {
        return Instance.builder(WEEK, events, 8, 0, 0);
    }

    private static InstanceBuilder taught(int events) {
        InstanceBuilder builder = free(events);
        int teacher = builder.addTeacher();
        IntStream.range(0, events).forEach(event -> builder.teach(teacher, event));
        return builder;
    }

    private static InstanceBuilder course(int meetings) {
        InstanceBuilder builder = taught(meetings);
        IntStream.range(0, meetings).forEach(event -> builder.name(EVENT, event, "A"));
        return builder;
    }

    private static Function<Instance, Use.Builder> use(String rule) {
        return instance -> Use.builder(instance, rule).required();
    }

    private static Function<Instance, Use.Builder> ofTeachers(String rule) {
        return use(rule).andThen(use -> use.forAll(TEACHER));
    }

    private static Function<Instance, Use.Builder> ofTeachers(String rule, int value) {
        return ofTeachers(rule).andThen(use -> use.value(String.valueOf(value)));
    }

    private static Function<Instance, Use.Builder> listing(String rule, int events) {
        return use(rule)
                .andThen(use -> use.forThese(EVENT, IntStream.range(0, events).toArray()));
    }

    private static Function<Instance, Use.Builder> avoid(Labels.Kind kind, int from, int to, int... whom) {
        return use("avoid").andThen(use -> {
            IntStream.range(from, to).forEach(use::when);
            return use.forThese(kind, whom);
        });
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    private static List<String> texts(InstanceBuilder builder, Function<Instance, Use.Builder>... uses) {
        Instance instance = builder.build();
        Instance bound = BuiltInRules.bind(
                instance,
                Arrays.stream(uses).map(use -> use.apply(instance).build()).toList());
        return Finding.in(bound, Leeway::of).stream().map(Finding::text).toList();
    }
}
