package org.pbls.explain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pbls.model.Assignment;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Score;

class BlameTest {
    @Test
    void theRestOfAGroupWithPartsHasItsShare() {
        InstanceBuilder builder = Instance.builder(1, 1, 0, 0);
        int whole = builder.addGroup(30);
        int part = builder.addGroup(10);
        Instance instance = builder.nest(part, whole).attend(whole, 0).build();
        Assignment timetable = Assignment.of(new int[] {0}, new int[] {0});

        Blame blame = new Blame(instance, timetable);

        assertThat(blame.groups).extracting(share -> share.singleClass).containsExactly(20, 10);
        assertThat(blame.events.get(0).singleClass)
                .isEqualTo(Score.of(instance, timetable).singleClass());
    }
}
