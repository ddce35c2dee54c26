package org.pbls.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
    @Test
    void theNearestNameComesFirst() {
        List<String> names = List.of("annealing", "arda", "mpca", "mpca-arda");

        assertThat(Names.nearest("MCPA", names)).startsWith("mpca").hasSize(3);
        assertThat(Names.nearest("slove", List.of("save", "solve"))).startsWith("solve");
        assertThat(Names.nearest("ann", names)).startsWith("annealing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            207       | B206, K-207, 2071, Hall       | K-207, 2071
            capacity  | has_ac, room_max_cap          | room_max_cap
            Not       | Mon, Tue, Wed                 |
            Sun       | Mon, Sat                      |
            R3        | R1, R2                        |
            Monday    | Mon, Tue                      | Mon
            MCPA      | arda, mpca, mpca-arda         | mpca
            mpca-adra | arda, mpca, mpca-arda         | mpca-arda, mpca
            ann       | annealing, arda               | annealing
            demand    | expectedDemand, remark        | expectedDemand
            --tiem    | --seed, --time, --out         | --time
            cs 101    | CS102, CS-101, MA101, CS-101  | CS-101, CS102
            ns9       | ns4, ns3, ns2, ns1            | ns1, ns2, ns3
            Физка     | Химия, Физика                 | Физика
            ?         | A, -                          |
            """)
    void onlyNamesThatAreNearAreOffered(String typed, String valid, @Nullable String near) {
        assertThat(String.join(", ", Names.near(typed, List.of(valid.split(", ")))))
                .isEqualTo(near == null ? "" : near);
    }

    @Test
    void withNothingNearAnErrorListsTheNamesOnlyIfTheyAreFew() {
        List<String> many = IntStream.range(0, 30_000).mapToObj(i -> "E" + i).toList();

        assertThat(Names.unknown("preset", "papr", List.of("best", "paper")))
                .hasMessage("unknown preset \"papr\"; nearest: paper");
        assertThat(Names.unknown("preset", "quick", List.of("paper", "best")))
                .hasMessage("unknown preset \"quick\"; known: best, paper");
        assertThat(Names.unknown("event", "Logic", many)).hasMessage("unknown event \"Logic\"");
        assertThat(Names.unknown("room", "Hall", List.of())).hasMessage("unknown room \"Hall\"; there are none");
    }
}
