package org.pbls.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.TimetableView.NONE;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.format.Booking;
import org.pbls.io.json.Figures;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.Labels;
import org.pbls.model.Move;
import org.pbls.model.Score;
import org.pbls.model.Timetable;
import org.pbls.model.Week;
import org.pbls.testkit.RandomInstances;

class ExplanationTest {
    @Test
    void theSharesOfEventsAndOfStudentsEachAddUpToThePenalty() {
        for (long seed = 0; seed < 10; seed++) {
            Instance instance = RandomInstances.department(seed);
            Assignment timetable = RandomInstances.timetable(instance, new SplittableRandom(seed))
                    .snapshot();
            Figures figures = new Explanation(instance, 10).of(timetable).figures();

            for (String key : List.of("byEvent", "byStudent")) {
                assertThat(figures.objects(key).stream()
                                .mapToInt(row -> row.number("penalty").intValue())
                                .sum())
                        .isEqualTo(Score.of(instance, timetable).penalty());
            }
            assertThat(figures.texts("violations")).isEmpty();
        }
    }

    @Test
    void aSlotIsOfferedExactlyWhenTheEventCanGoThereAndAtItsTrueCost() {
        Instance instance = RandomInstances.department(2);
        Timetable timetable = RandomInstances.timetable(instance, new SplittableRandom(1));
        for (int event : IntStream.range(0, instance.events())
                .filter(each -> timetable.slotOf(each) != NONE)
                .toArray()) {
            for (Prospect prospect : Prospect.of(timetable, event)) {
                assertThat(timetable.price(new Move().toSlot(event, prospect.slot())))
                        .isEqualTo(
                                prospect.obstacle() == Prospect.Obstacle.FREE
                                        ? prospect.change()
                                        : Double.POSITIVE_INFINITY);
            }
        }
    }

    @Test
    void anUnplacedEventIsToldWhatBlocksItAndABrokenTimetableWhatItBreaks() {
        Instance instance = Instance.builder(new Week(1, 3), 3, 1, 0, 1)
                .capacity(0, 1)
                .enrol(0, 0)
                .enrol(0, 2)
                .forbid(2, 2)
                .build();

        assertThat(new Explanation(instance, 10)
                        .of(Assignment.of(new int[] {0, 1, -1}, new int[] {0, 0, -1}))
                        .lines())
                .contains(
                        "  E2 (1 student): unavailable to it in 1 slot; a clash in 2 slots. Nearest: Mon 09:00, clashes with E0 (1 student in common)");
        assertThat(Violations.in(instance, Assignment.of(new int[] {2, 1, 2}, new int[3])))
                .containsExactly(
                        "E2 is at Mon 11:00, but it is unavailable",
                        "E2 is at Mon 11:00 in R0, and so is E0",
                        "E2 is at Mon 11:00, and so is E0: 1 student in common");
    }

    @Test
    void exchangingTwoMeetingsIsNoChangeButAnotherRoomIs() {
        Instance instance = Instance.builder(3, 2, 0, 2)
                .name(Labels.Kind.EVENT, 0, "A")
                .name(Labels.Kind.EVENT, 1, "A")
                .enrol(0, 0)
                .enrol(0, 1)
                .enrol(1, 2)
                .build();
        List<Booking> before = Booking.of(instance, Assignment.of(new int[] {0, 1, 2}, new int[3]));
        List<Booking> after = Booking.of(instance, Assignment.of(new int[] {1, 0, 2}, new int[] {0, 0, 1}));

        assertThat(new Changes(before, after, Optional.of(instance)).figures().toJson())
                .isEqualTo(
                        "{\"moved\":1,\"changes\":[{\"event\":\"E2\",\"from\":\"Mon 11:00 R0\",\"to\":\"Mon 11:00 R1\",\"students\":1}],\"students\":[\"S1\"],\"teachers\":[]}");
    }
}
