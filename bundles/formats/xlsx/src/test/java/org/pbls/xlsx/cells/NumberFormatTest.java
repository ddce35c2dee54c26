package org.pbls.xlsx.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1                   | "S"00                       | S01
            1                   | S00                         | S01
            123                 | \\S00                       | S123
            7                   | 0000                        | 0007
            123456789           | 000-00-0000                 | 123-45-6789
            1.1                 | 0.00                        | 1.10
            30                  | 0.##                        | 30
            0.255               | 0.0%                        | 25.5%
            1200                | #,##0                       | 1200
            12000               | 0,"k"                       | 12k
            30                  | _(* #,##0_);_(* (#,##0)     | 30
            -3                  | 0;(0)                       | (3)
            -3                  | 0;[Red]0                    | -3
            15                  | [<10]"A"0;"B"0              | B15
            5                   | [<10]"A"0;"B"0              | A5
            3                   | "Room "General              | Room 3
            12                  | @                           | 12
            0                   | 0;-0;;@                     | 0
            4                   | ;;;                         | 4
            1.5                 | # ?/?                       | 1.5
            202601000001        | 0.00E+00                    | 202601000001
            2.02601000001E11    | General                     | 202601000001
            12345678901234567   | General                     | 12345678901234567
            0.30000000000000004 | General                     | 0.3
            5                   | ddd                         | Thu
            1                   | dddd                        | Sunday
            1                   | yyyy-mm-dd                  | 1900-01-01
            46030               | [$-407]dddd                 | Donnerstag
            46030               | [$-fr-FR]dddd               | jeudi
            46030               | d-mmm-yy                    | 8-Jan-26
            46030               | m-d                         | 1-8
            46030.375           | ddd hh:mm                   | Thu 09:00
            46030.375           | yyyy-mm-dd h:mm:ss          | 2026-01-08 09:00
            0.375               | yyyy-mm-dd h:mm:ss          | 09:00
            46030.375           | h:mm                        | 09:00
            0.6041666666        | [$-409]h:mm:ss AM/PM;@      | 14:30
            0.375               | [$-x-systime]h:mm:ss.000    | 09:00
            1                   | h:mm                        | 24:00
            1.0625              | [h]:mm                      | 25:30
            0.0625              | [mm]" min"                  | 90 min
            0.00625             | mm:ss                       | 09:00
            -1                  | ddd                         | -1
            """)
    void aNumberIsShownByItsFormat(String value, String format, String shown) {
        assertThat(new NumberFormat(format).show(Values.number(value).orElseThrow(), false))
                .isEqualTo(shown);
    }

    @Test
    void textTakesItsOwnSectionButIsNeverHidden() {
        assertThat(new NumberFormat("\"Dr \"@").showText("Lee")).isEqualTo("Dr Lee");
        assertThat(new NumberFormat("\"S\"00").showText("Lee")).isEqualTo("Lee");
        assertThat(new NumberFormat(";;;").showText("Lee")).isEqualTo("Lee");
    }

    @Test
    void anyFormatShowsSomething() {
        Random random = new Random(1);
        String signs = "0#?.,%;@\"\\_*[]<=$-/Eehmsdya 1";
        for (int i = 0; i < 20_000; i++) {
            StringBuilder code = new StringBuilder();
            random.ints(random.nextInt(9), 0, signs.length()).forEach(at -> code.append(signs.charAt(at)));
            BigDecimal number = BigDecimal.valueOf(random.nextInt(2_000) - 100L, random.nextInt(9) - 4);

            assertThat(new NumberFormat(code.toString()).show(number, false))
                    .as("%s", code)
                    .isNotBlank();
        }
    }
}
