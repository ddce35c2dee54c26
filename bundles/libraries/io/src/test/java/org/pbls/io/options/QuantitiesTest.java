package org.pbls.io.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
        "1d,86400000"
    })
    void readsTimes(String text, long millis) {
        assertThat(Quantities.time(text)).hasMillis(millis);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "soon", "-1s", "1h30", "1,5s", "3 weeks", "1.2.3"})
    void refusesWhatIsNoTime(String text) {
        assertThatThrownBy(() -> Quantities.time(text)).hasMessageStartingWith("\"" + text + "\" is not a time");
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
