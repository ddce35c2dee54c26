package org.pbls.generator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.api.InputException;
import org.pbls.api.Rule;
import org.pbls.generator.Generator.Generated;
import org.pbls.generator.University;
import org.pbls.model.Instance;
import org.pbls.model.Score;
import org.pbls.rules.days.MaxDays;
import org.pbls.rules.days.MaxGaps;
import org.pbls.rules.days.MaxPerDay;
import org.pbls.rules.events.DifferentDays;
import org.pbls.rules.rooms.SameRoom;
import org.pbls.rules.rooms.Travel;

class CampusTest {
    private static final Map<String, Rule> RULES = Map.of(
            "different-days", new DifferentDays(),
            "max-per-day", new MaxPerDay(),
            "max-days", new MaxDays(),
            "max-gaps", new MaxGaps(),
            "same-room", new SameRoom(),
            "travel", new Travel());

    private final PlantedGenerator generator = new PlantedGenerator();

    @Test
    void theHiddenTimetableKeepsEveryRequiredRuleAtAnySize() {
        SplittableRandom random = new SplittableRandom(1);
        for (int seed = 0; seed < Integer.getInteger("schools", 60); seed++) {
            int events = 30 + random.nextInt(seed % 2 == 0 ? 50 : 600);
            int groups = Math.max((events + 10) / 11, seed % 3 == 0 ? 0 : events / (4 + random.nextInt(6)));
            int teachers = Math.max(5, seed % 5 < 2 ? (events + 7) / 8 : events / (3 + random.nextInt(4)));
            Generated made = generator.generate(new University(events, groups, teachers), seed);
            Instance instance = made.instance();

            assertThat(score(made).feasible()).as("seed " + seed).isTrue();
            assertThat(new int[] {
                        instance.events(),
                        instance.groups().count(),
                        instance.teachers().count()
                    })
                    .containsExactly(events, groups, teachers);
        }
    }

    @Test
    void aLargeOneHasLabsNestedGroupsALunchBreakAndBusyRooms() {
        Generated made = generator.generate(new University(3_000, 300, 500), 1);
        Instance instance = made.instance();
        double periods = IntStream.range(0, 3_000).map(instance::length).sum();

        assertThat(score(made).feasible()).isTrue();
        assertThat(periods / (40 * instance.rooms())).isBetween(0.7, 0.8);
        assertThat(IntStream.range(0, 3_000).map(instance::length).distinct()).containsOnly(1, 2, 3);
        assertThat(instance.groups().partsOf(0)).hasSizeBetween(2, 4);
        assertThat(instance.hasSlot(Diary.LUNCH)).isFalse();
        assertThat(IntStream.range(0, 500))
                .allMatch(teacher -> instance.teachers().eventsOf(teacher).length > 0);
        assertThat(generator.generate(new University(3_000, 300, 500), 1).hidden())
                .isEqualTo(made.hidden());
    }

    @Test
    void refusesTooFewGroupsForItsClasses() {
        assertThatThrownBy(() -> new University(3_000, 30, 500))
                .isInstanceOf(InputException.class)
                .hasMessage("for 3000 events, groups must be 273 to 750, not 30");
    }

    private static Score score(Generated made) {
        return Score.of(
                made.instance()
                        .bind((terms, use) ->
                                Objects.requireNonNull(RULES.get(use.rule())).declare(terms, use)),
                made.hidden());
    }
}
