package org.pbls.shell.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pbls.catalogue.PublicInstance;
import org.pbls.catalogue.PublicInstance.Result;
import org.pbls.model.Score;

class SampleTest {
    @Test
    void givesTheSampleDeviationOfTheCompleteRunsBesideThePublishedMeans() {
        Sample sample = new Sample(Path.of("in/a.tim"), Optional.of(published("penalty")));
        for (int penalty : new int[] {2, 4, 4, 4, 5, 5, 7, 9}) {
            sample.add(score(0, penalty), 1.5, new Figures());
        }
        sample.add(score(3, 0), 1.5, new Figures());
        assertThat(sample.cells()).containsExactly("a.tim", "8/9", "2", "5", "2.14", "1.5", "52.75", "1.5", "Later");
    }

    @Test
    void countsUnplacedEventsWhereTheLiteratureDoes() {
        Sample sample = new Sample(Path.of("a.tim"), Optional.of(published("unplaced")));
        sample.add(score(3, 100), 1, new Figures());
        sample.add(score(0, 900), 1, new Figures());
        assertThat(sample.cells()).startsWith("a.tim *", "1/2", "0", "1.5");
    }

    @Test
    void inventsNoFigureForRunsThatAreMissing() {
        Sample sample = new Sample(Path.of("a.tim"), Optional.empty());
        assertThat(sample.cells()).containsExactly("a.tim", "0/0", "-", "-", "-", "-", "-", "-", "");
        sample.add(score(0, 7), 1, new Figures());
        assertThat(sample.figures().asMap()).containsEntry("mean", 7.0).doesNotContainKey("standardDeviation");
    }

    @Test
    void comparesOnlyACompleteTimetableWithPublishedPenalties() {
        assertThat(String.join("\n", published("penalty").lines(Optional.of(score(0, 50)))))
                .contains("2.75 better", "48.5 worse");
        assertThat(String.join("\n", published("penalty").lines(Optional.of(score(1, 0)))))
                .doesNotContain("better");
    }

    private static Published published(String measure) {
        List<Result> results = List.of(new Result("Paper (PB-LS)", 41, 52.75), new Result("Later", 0, 1.5));
        return new Published(new PublicInstance("set", "name", "home", measure, results));
    }

    private static Score score(int unplaced, int penalty) {
        return new Score(0, unplaced, unplaced, penalty, 0, 0, penalty);
    }
}
