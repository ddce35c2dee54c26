package org.pbls.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Labels;
import org.pbls.model.Leeway;
import org.pbls.model.Move;
import org.pbls.model.Pin;
import org.pbls.model.Timetable;
import org.pbls.model.Use;
import org.pbls.model.Week;
import org.pbls.testkit.RandomInstances;

class FindingTest {
    @Test
    void anEventThatNoRoomSuitsIsNamedWithTheReason() {
        InstanceBuilder builder = Instance.builder(3, 2, 1, 3)
                .capacity(0, 2)
                .capacity(1, 1)
                .require(1, 0)
                .pin(2, new Pin(-1, -1, 1));
        builder.enrol(0, 0).enrol(1, 0).enrol(2, 0).enrol(0, 2).enrol(1, 2).name(Labels.Kind.FEATURE, 0, "piano");

        assertThat(texts(builder))
                .containsExactly(
                        "E0 has 3 students, but the largest room, R0, seats 2",
                        "E1 needs piano, which no one room has",
                        "E2 is pinned to R1, which seats 1 of its 2 students");
    }

    @Test
    void tooFewPlacesAreFoundOverallAndInAGroupOfRooms() {
        InstanceBuilder builder = Instance.builder(new Week(1, 2), 7, 3, 1, 0)
                .offer(0, 0)
                .offer(1, 0)
                .close(1, 0);
        IntStream.range(0, 4).forEach(event -> builder.require(event, 0));

        assertThat(texts(builder))
                .containsExactly(
                        "there are 7 events but only 5 places (3 rooms, 2 slots), so at least 2 must stay out",
                        "4 events can only use R0, R1, with 3 places in the week, so at least 1 must stay out: E0, E1, E2, E3");
    }

    @Test
    void studentsAndTeachersWithMoreEventsThanSlotsAreNamed() {
        InstanceBuilder builder = Instance.builder(new Week(1, 2), 5, 5, 0, 2);
        IntStream.range(0, 5).forEach(room -> builder.capacity(room, 2));
        IntStream.range(0, 3).forEach(event -> builder.enrol(0, event).enrol(1, event));
        int teacher = builder.addTeacher();
        builder.teach(teacher, 3).teach(teacher, 4).forbidTeacher(teacher, 1);

        assertThat(texts(builder))
                .containsExactly(
                        "teacher T0 has 2 events that can only use 1 slot: E3, E4",
                        "student S0, student S1 each have 3 events that can only use 2 slots: E0, E1, E2");
    }

    @Test
    void pinsMayClashByPeopleByRoomOrByNumber() {
        InstanceBuilder builder = Instance.builder(7, 2, 0, 1)
                .capacity(0, 1)
                .capacity(1, 1)
                .enrol(0, 0)
                .enrol(0, 1);
        IntStream.range(0, 7)
                .forEach(event -> builder.pin(event, new Pin(Math.min(2, event / 2), 0, event / 2 == 1 ? 0 : -1)));

        assertThat(texts(builder))
                .containsExactly(
                        "E0 and E1 are both pinned to Mon 09:00, but clash: 1 student in common",
                        "E2 and E3 are both pinned to Tue 09:00, but clash: both can only use R0",
                        "E4, E5, E6 are all pinned to Wed 09:00, but only 2 rooms can take them then");
    }

    @Test
    void cyclesAndChainsThatRunOutOfSlotsAreSpelledOut() {
        InstanceBuilder builder =
                Instance.builder(7, 2, 0, 0).order(1, 2).order(2, 3).order(3, 1).order(3, 0);
        builder.order(4, 5).order(5, 6).pin(4, new Pin(4, 7, -1));

        assertThat(texts(builder))
                .containsExactly(
                        "E4, then E5, then E6 must follow each other, but their pins and available slots leave no slot for E6",
                        "the order has a cycle: E1, then E2, then E3, and then E1 again");
    }

    @Test
    void nothingIsFoundWhereATimetableIsComplete() {
        int complete = 0;
        for (long seed = 0; seed < 150; seed++) {
            Instance instance = seed % 2 == 0 ? RandomInstances.of(seed) : RandomInstances.department(seed);
            List<Finding> findings = Finding.in(instance, Leeway::of);
            if (RandomInstances.timetable(instance, new SplittableRandom(seed)).unplaced() == 0) {
                complete++;
                assertThat(findings).as("seed " + seed).isEmpty();
            }
        }
        assertThat(complete).isGreaterThan(10);
    }

    @Test
    void aClassTooLongForAnyDayOrStretchIsAFindingOfItsOwn() {
        InstanceBuilder builder = Instance.builder(new Week(1, 6), 2, 3, 0, 0)
                .omit(3)
                .length(0, 6)
                .length(1, 4);

        assertThat(Finding.in(builder.build(), Leeway::of)).map(Finding::kind).containsExactly("too-long", "too-long");
        assertThat(texts(builder))
                .containsExactly(
                        "E0 lasts 6 periods, but the longest day has 5",
                        "E1 lasts 4 periods, but the longest stretch between breaks has 3");
    }

    @Test
    void shortagesCountPeriodsAndPassOverEventsWithNoRoom() {
        InstanceBuilder builder =
                Instance.builder(new Week(1, 4), 5, 1, 0, 0).length(0, 3).length(1, 3);
        int year = builder.addGroup(0);
        int half = builder.addGroup(0);
        builder.nest(half, year).attend(year, 2).attend(half, 3).length(2, 2).length(3, 3);
        builder.noRoom(2).noRoom(3).noRoom(4);

        assertThat(texts(builder))
                .containsExactly(
                        "there are 2 events of 6 periods in all in need of a room but only 4 places (1 room, 4 slots), so at least 1 must stay out",
                        "group G1 has 2 events of 5 periods in all that can only use 4 slots: E2, E3");
    }

    @Test
    void pinsClashWhereTheyOverlapAndAChainCountsLengths() {
        InstanceBuilder builder = Instance.builder(new Week(2, 4), 4, 3, 0, 0)
                .length(0, 3)
                .length(1, 2)
                .length(2, 2);
        int group = builder.addGroup(0);
        builder.attend(group, 0).attend(group, 1).pin(0, new Pin(0, 0, -1)).pin(1, new Pin(0, 1, -1));
        builder.order(2, 3).pin(2, new Pin(1, 2, -1));

        assertThat(texts(builder))
                .containsExactly(
                        "E0 and E1 are pinned to Mon 09:00 and Mon 10:00, where they overlap, but clash: group G0",
                        "E2, then E3 must follow each other, but their pins and available slots leave no slot for E3");
    }

    @Test
    void aStatedSizeIsHeldAgainstTheAllowedRoomsUnlessARuleWaivesIt() {
        Instance instance = Instance.builder(1, 2, 0, 0)
                .capacity(0, 99)
                .capacity(1, 10)
                .size(0, 50)
                .allow(0, 1)
                .build();
        Instance waived = instance.withRules(
                        List.of(Use.builder(instance, "any").build()))
                .bind((terms, use) -> terms.waiveCapacity(0));

        assertThat(Finding.in(instance, Leeway::of))
                .map(Finding::text)
                .containsExactly("E0 has 50 students, but the largest allowed room, R1, seats 10");
        assertThat(Finding.in(waived, Leeway::of)).isEmpty();
        assertThat(Violations.in(waived, Assignment.of(new int[] {0}, new int[] {0})))
                .containsExactly("E0 is at Mon 09:00 in R0, which is not among its allowed rooms");
    }

    @Test
    void noInstanceWithAFindingCanBeCompletedByTryingEveryPlace() {
        int refuted = 0;
        for (long seed = 0; seed < 300; seed++) {
            Instance instance = Schools.of(seed, new Week(2, 5), 5);
            if (!Finding.in(instance, Leeway::of).isEmpty()) {
                refuted++;
                assertThat(completes(new Timetable(instance), 0))
                        .as("seed " + seed)
                        .isFalse();
            }
        }
        assertThat(refuted).isBetween(50, 280);
    }

    @Test
    void coursesThatAllClashMayOutnumberTheirSlotsThoughNobodyTakesThemAll() {
        InstanceBuilder builder = triangle(new Week(1, 5), 6);
        IntStream.range(0, 6)
                .forEach(event -> builder.name(
                        Labels.Kind.EVENT, event, List.of("Art", "Law", "Zoo").get(event % 3)));

        assertThat(texts(builder))
                .containsExactly("Art, Law, Zoo all clash with each other, and need 6 slots but can only use 5");
        assertThat(texts(triangle(new Week(1, 6), 6))).isEmpty();
    }

    @Test
    void aCliqueCountsLengthsAgainstTheSlotsThatItCanUse() {
        InstanceBuilder builder =
                triangle(new Week(2, 5), 4).length(0, 2).length(1, 2).length(2, 2);
        IntStream.range(0, 3).forEach(event -> builder.pin(event, new Pin(1, -1, -1)));

        assertThat(texts(builder))
                .containsExactly("E0, E1, E2 all clash with each other, and need 6 slots but can only use 5");
    }

    @Test
    void aCliqueDoesNotRepeatAnOverloadOrARoomShortage() {
        assertThat(Finding.in(triangle(new Week(1, 3), 6).build(), Leeway::of))
                .map(Finding::kind)
                .containsOnly("too-few-slots");
        assertThat(Finding.in(Instance.builder(new Week(1, 3), 5, 1, 0, 0).build(), Leeway::of))
                .map(Finding::kind)
                .containsExactly("too-few-places");
    }

    @Test
    void aCliqueIsFoundAmongThousandsOfEventsThatHaveMoreClashes() {
        InstanceBuilder builder = Instance.builder(3_000, 100, 0, 9_000);
        IntStream.range(0, 100).forEach(room -> builder.capacity(room, 1_000));
        SplittableRandom random = new SplittableRandom(1);
        int student = 0;
        for (int one = 0; one < 46; one++) {
            for (int other = 0; other < one; other++) {
                builder.enrol(student, one * 60).enrol(student++, other * 60);
            }
        }
        for (; student < 9_000; student++) {
            for (int i = 0; i < 6; i++) {
                builder.enrol(student, random.nextInt(3_000));
            }
        }

        assertThat(Finding.in(builder.build(), Leeway::of))
                .singleElement()
                .satisfies(finding -> assertThat(finding.events()).hasSize(46).contains("E0", "E2700"));
    }

    /** Each of three students takes two of every three events. */
    private static InstanceBuilder triangle(Week week, int events) {
        InstanceBuilder builder = Instance.builder(week, events, 3, 0, 3);
        IntStream.range(0, 3).forEach(room -> builder.capacity(room, 9));
        IntStream.range(0, events)
                .forEach(event -> builder.enrol(event % 3, event).enrol((event + 1) % 3, event));
        return builder;
    }

    private static boolean completes(Timetable timetable, int event) {
        Instance instance = timetable.instance();
        if (event == instance.events()) {
            return true;
        }
        Assignment before = timetable.snapshot();
        for (int slot = 0; slot < instance.slots(); slot++) {
            for (int room = 0; room < instance.rooms(); room++) {
                Move move = instance.needsRoom(event)
                        ? new Move().toPlace(event, slot, room)
                        : new Move().toSlot(event, slot);
                if (timetable.apply(move) && completes(timetable, event + 1)) {
                    return true;
                }
                timetable.load(before);
            }
        }
        return false;
    }

    private static List<String> texts(InstanceBuilder builder) {
        return Finding.in(builder.build(), Leeway::of).stream()
                .map(Finding::text)
                .toList();
    }
}
