package org.pbls.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void theNearestNameComesFirst() {
        List<String> names = List.of("annealing", "arda", "mpca", "mpca-arda");

        assertThat(Names.nearest("MCPA", names)).startsWith("mpca").hasSize(3);
        assertThat(Names.nearest("slove", List.of("save", "solve"))).startsWith("solve");
        assertThat(Names.nearest("ann", names)).startsWith("annealing");
        assertThat(Names.unknown("preset", "papr", List.of("best", "paper")))
                .hasMessage("unknown preset \"papr\"; nearest: paper, best");
    }
}
