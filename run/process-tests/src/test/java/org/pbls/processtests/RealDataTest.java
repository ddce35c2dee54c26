package org.pbls.processtests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Against real enrolments. Their speed and quality are for the benchmarks. */
@Tag("long")
class RealDataTest extends ProcessTest {
    @Test
    void withTooFewRoomsTheCausesAreNamedAndTheRestIsPlaced() throws Exception {
        Child child = pbls("solve", shared("real/nottingham-too-few-rooms"), "--moves", "5k", "--threads", 1, "--json")
                .exits(3);

        assertThat(child.err()).contains("has 542 students", "has 340 students", "800 events but only 720 places");
        assertThat(child.json().get("hardViolations").asInt()).isZero();
        assertThat(child.json().get("unplaced").asInt()).isBetween(80, 120);
    }

    @Test
    void purdueIsCompletedInOneGigabyte() throws Exception {
        environment.put("JAVA_OPTS", QUICK_JVM + " -Xmx1g");

        assertThat(pbls("solve", shared("real/purdue"), "--moves", "1M", "--target", "10M", "--threads", 1)
                        .exits(0)
                        .err())
                .contains("2419 events, 80 rooms, 30029 students");
    }
}
