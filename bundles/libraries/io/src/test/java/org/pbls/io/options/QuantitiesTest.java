package org.pbls.io.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource({
        "30,30000",
        "0.5,500",
        "500ms,500",
        "30S,30000",
        "1.5m,90000",
        "2min,120000",
        "1h30m,5400000",
        "1d,86400000",
        "2 minutes,120000",
        "1 Minute,60000",
        "2 mins,120000",
        "90 seconds,90000",
        "45 sec,45000",
        "1 hr,3600000",
        "2 days,172800000",
        "20 milliseconds,20",
        "1 hour 30 minutes,5400000",
        "1 hour and 30 minutes,5400000",
        "'1 h, 30 min',5400000",
        "'1h,30m',5400000",
        "'1 hr, 1 min, and  1 s',3661000",
        "'1,5 min',90000",
        "'0,25',250",
        "2\u00a0min,120000"
    })
    void readsTimes(String text, long millis) {
        assertThat(Quantities.time(text)).hasMillis(millis);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "soon",
                "-1s",
                "1h30",
                "1,500 s",
                "1,5,5s",
                "1 30 min",
                "1 hour and",
                "1 h,",
                "2 months",
                "minutes",
                "3 weeks",
                "1.2.3"
            })
    void refusesWhatIsNoTime(String text) {
        assertThatThrownBy(() -> Quantities.time(text)).hasMessageStartingWith("\"" + text + "\" is not a time");
    }

    @Test
    void saysWhyACommaIsInDoubt() {
        assertThatThrownBy(() -> Quantities.time("1,500 seconds")).hasMessageContaining("thousands or decimals");
    }

    @ParameterizedTest
    @CsvSource({"007,7", "1_500,1500", "1.5k,1500", "10M,10000000", "1e6,1000000", "5G,5000000000"})
    void readsCounts(String text, long count) {
        assertThat(Quantities.count(text)).isEqualTo(count);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1.5", "1,000", "10m", "1e30"})
    void refusesWhatIsNoCount(String text) {
        assertThatThrownBy(() -> Quantities.count(text)).hasMessageStartingWith("\"" + text + "\" is ");
    }
}
