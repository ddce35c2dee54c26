package org.pbls.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pbls.model.Assignment.UNPLACED;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.pbls.api.Rule;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Score;
import org.pbls.model.Use;

/** One timetable, on which rules are scored from scratch. */
public record RuleTrial(Instance instance, Assignment timetable) {
    /** Takes each event's place as {@code day.period} or {@code day.period@room}, or {@code -} if it is left out. */
    public static RuleTrial of(InstanceBuilder builder, String places) {
        Instance instance = builder.build();
        String[] words = places.split(" +", -1);
        int[] slots = new int[words.length];
        int[] rooms = new int[words.length];
        for (int event = 0; event < words.length; event++) {
            int[] parts = words[event].equals("-")
                    ? new int[0]
                    : Arrays.stream(words[event].split("[.@]"))
                            .mapToInt(Integer::parseInt)
                            .toArray();
            slots[event] =
                    parts.length == 0 ? UNPLACED : parts[0] * instance.week().periods() + parts[1];
            rooms[event] = parts.length < 3 ? UNPLACED : parts[2];
        }
        return new RuleTrial(instance, Assignment.of(slots, rooms));
    }

    /** Returns the instance with one use of a rule, which is called "tried". */
    public Instance bound(Rule rule, UnaryOperator<Use.Builder> use) {
        return instance.withRules(
                        List.of(use.apply(Use.builder(instance, "tried")).build()))
                .bind(rule::declare);
    }

    /** Returns what one use of a rule costs. */
    public int cost(Rule rule, UnaryOperator<Use.Builder> use) {
        return Score.of(bound(rule, use), timetable).rules().getOrDefault("tried", 0);
    }

    /** Fails unless a use is refused with a message that has some words. */
    public void assertRefused(Rule rule, UnaryOperator<Use.Builder> use, String words) {
        assertThatThrownBy(() -> bound(rule, use))
                .isInstanceOf(Use.Refusal.class)
                .hasMessageContaining(words);
    }
}
