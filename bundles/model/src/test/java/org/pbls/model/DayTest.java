package org.pbls.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DayTest {
    @ParameterizedTest
    @CsvSource({
        "........, 0, 0, 0, 0",
        "...x...., 1, 0, 0, 1",
        ".x..xx.x, 7, 3, 0, 2",
        "xxxx.xxx, 8, 1, 3, 0",
        "x..............................x, 32, 30, 0, 2",
        "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx, 32, 0, 30, 0"
    })
    void countsTheThingsOfADay(String day, int stretch, int gaps, int beyondTwoInARow, int isolated) {
        int busy = bits(day);

        assertThat(Integer.bitCount(Day.stretch(busy))).isEqualTo(stretch);
        assertThat(Day.gaps(busy)).isEqualTo(gaps);
        assertThat(Day.beyondInARow(busy, 2)).isEqualTo(beyondTwoInARow);
        assertThat(Day.isolated(busy)).isEqualTo(isolated);
    }

    @Test
    void aPeriodThatIsNotOpenIsNoGap() {
        assertThat(Day.gaps(bits("x...x"), bits("xx.xx"))).isEqualTo(2);
    }

    @Test
    void aSpanMayFillTheLongestDay() {
        assertThat(Day.span(2, 3)).isEqualTo(bits("..xxx"));
        assertThat(Day.span(0, 32)).isEqualTo(-1).isEqualTo(Day.span(0, 200));
    }

    private static int bits(String day) {
        int bits = 0;
        for (int period = 0; period < day.length(); period++) {
            bits |= day.charAt(period) == 'x' ? 1 << period : 0;
        }
        return bits;
    }
}
