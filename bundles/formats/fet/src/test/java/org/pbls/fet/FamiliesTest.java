package org.pbls.fet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.pbls.model.Score;

/** For each family of constraints, a timetable that both pbls and the real fet-cl refuse, and one that both accept and count alike. */
class FamiliesTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/families.csv", delimiter = '|')
    void weJudgeThem(
            String what,
            String activities,
            String constraints,
            String refused,
            String accepted,
            int penalty,
            @TempDir Path folder)
            throws IOException {
        FetFile school = FetFile.of(activities, constraints);
        Ours ours = Ours.of(school.in(folder));
        FetFile bare = FetFile.of(activities, "");

        assertThat(ours.score(bare.locked(refused).in(folder)).feasible()).isFalse();
        Score score = ours.score(bare.locked(accepted).in(folder));
        assertThat(score.feasible()).as("%s", score).isTrue();
        assertThat(score.penalty()).isEqualTo(penalty);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/families.csv", delimiter = '|')
    void fetAcceptsWhatWeAcceptAndCountsAlike(
            String what,
            String activities,
            String constraints,
            String refused,
            String accepted,
            int penalty,
            @TempDir Path folder)
            throws IOException, InterruptedException {
        FetCl.assumeInstalled();
        FetFile school = FetFile.of(activities, constraints);
        Ours ours = Ours.of(school.in(folder));

        FetCl fet = FetCl.on(
                ours.write(ours.read(FetFile.of(activities, "").locked(accepted).in(folder)), folder));

        assertThat(fet.accepts()).as(fet.said()).isTrue();
        assertThat(fet.said()).doesNotContain("unrecognized");
        assertThat(fet.points()).isEqualTo(penalty);
        assertThat(ours.score(fet.file("data_and_timetable.fet")).penalty()).isEqualTo(penalty);
    }

    /** A refusal has to be waited for. */
    @Tag("long")
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/families.csv", delimiter = '|')
    void fetRefusesWhatWeRefuse(
            String what,
            String activities,
            String constraints,
            String refused,
            String accepted,
            int penalty,
            @TempDir Path folder)
            throws IOException, InterruptedException {
        FetCl.assumeInstalled();

        assertThat(FetCl.briefly(FetFile.of(activities, constraints)
                                .locked(refused)
                                .in(folder))
                        .accepts())
                .isFalse();
    }
}
