package org.pbls.rules.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pbls.model.Labels.Kind.GROUP;
import static org.pbls.model.Labels.Kind.STUDENT;
import static org.pbls.model.Labels.Kind.TEACHER;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pbls.model.Instance;
import org.pbls.model.InstanceBuilder;
import org.pbls.model.Score;
import org.pbls.model.Week;
import org.pbls.testkit.RuleTrial;

class PaperRulesTest {

    /**
     * Group 0 has ten members, of whom student 0 is named. It fills day 0, and has one class on day 1. The student also has
     * the last period of day 2.
     */
    private static InstanceBuilder facts() {
        InstanceBuilder builder = Instance.builder(new Week(3, 4), 4, 0, 0, 1).length(0, 3);
        IntStream.range(0, 4).forEach(builder::noRoom);
        int group = builder.addGroup(10);
        return builder.join(0, group)
                .attend(group, 0)
                .attend(group, 1)
                .attend(group, 2)
                .enrol(0, 3);
    }

    private static RuleTrial placed(InstanceBuilder builder) {
        return RuleTrial.of(builder, "0.0 0.3 1.1 2.3");
    }

    @Test
    void eachCountsByTheHeadAsTheObjectiveDoes() {
        RuleTrial week = placed(facts());
        assertThat(week.cost(new LastSlot(), use -> use)).isEqualTo(10 + 1);
        assertThat(week.cost(new ThreeInARow(), use -> use)).isEqualTo(10 * 2);
        assertThat(week.cost(new SingleClass(), use -> use)).isEqualTo(10 + 1);
        Score score = Score.of(week.instance(), week.timetable());
        assertThat(List.of(score.lastSlot(), score.consecutive(), score.singleClass()))
                .containsExactly(11, 20, 11);
    }

    @Test
    void aGroupIncludesItsNamedStudentsOnce() {
        RuleTrial week = placed(facts());
        assertThat(week.cost(new ThreeInARow(), use -> use.forThese(GROUP, 0))).isEqualTo(10 * 2);
        assertThat(week.cost(new ThreeInARow(), use -> use.forAll(GROUP).forAll(STUDENT)))
                .isEqualTo(10 * 2);
        assertThat(week.cost(new LastSlot(), use -> use.forAll(STUDENT))).isEqualTo(2);
    }

    @Test
    void aTeacherAndAGroupOfUnknownSizeCountOnce() {
        InstanceBuilder builder = facts();
        RuleTrial week = placed(builder.attend(builder.addGroup(0), 2).teach(builder.addTeacher(), 1));
        assertThat(week.cost(new SingleClass(), use -> use.forThese(GROUP, 1))).isEqualTo(1);
        assertThat(week.cost(new LastSlot(), use -> use.forAll(TEACHER))).isEqualTo(1);
    }
}
